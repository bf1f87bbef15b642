/** Words and names that are nearly, or only just, what a script looks for. */
import { exampleOf } from '../../engine/advice/trial/pattern-example.ts';
import { around, range, type Constants } from './constants.ts';

const flipped = (letter: string): string =>
  letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();

const eachLetter = (text: string, change: (letter: string) => string): string[] =>
  [...text.slice(0, 12)].map(
    (letter, at) => text.slice(0, at) + change(letter) + text.slice(at + 1),
  );

export const inOtherCases = (text: string): string[] => [
  text.toLowerCase(),
  text.toUpperCase(),
  text.replace(/(?<!^)./g, flipped),
  flipped(text[0]) + text.slice(1),
];

const DIGITS = ['0', '7', '9', '10', '42', '100', '999', '1000', '20260', '123456789'];

/** Each run of digits at several lengths, and two runs in either order. */
function withOtherDigits(text: string): string[] {
  if (!/\d/.test(text)) return [];
  return [0, 1, 2, DIGITS.length - 1].flatMap((step) =>
    DIGITS.map((_, first) => {
      let run = 0;
      return text.replace(/\d+/g, () => DIGITS[(first + step * run++) % DIGITS.length]);
    }),
  );
}

function nearText(text: string): string[] {
  // A change to `key:value` makes another extension, of which no exercise says anything.
  if (text.includes(':')) return [text];
  return [
    text,
    ...inOtherCases(text),
    ...eachLetter(text, flipped),
    ...eachLetter(text, () => ''),
    ...['', ' ', '_', '--'].map((other) => text.replace(/[^\p{L}\d]/u, other)),
    ...[`${text}s`, `re${text}`, `${text},`, `${text}-out`, `(${text})`],
    ...withOtherDigits(text),
  ];
}

/** Each text, or what it matches as a pattern, at the start, in the middle and at the end of a task. */
export function wordings({ texts }: Constants): string[] {
  const meant = texts.flatMap((text) => {
    const example = /[%[^$*]/.test(text) ? exampleOf(text)?.trim() : undefined;
    return example ? [example] : [text];
  });
  return [...new Set(meant.flatMap(nearText))].flatMap((text) => [
    `${text} the lamp`,
    `Wrap ${text} again`,
    ...(meant.includes(text) ? [text, `Wrap ${text}`, `Wrap ${text} @shed`] : []),
  ]);
}

/** Each name as a list, a tag, a key and a value, as it is and a little different. */
export function nearNames({ names, numbers }: Constants): string[] {
  const numbered = (name: string): string[] =>
    around(numbers.filter((n) => n > 2).slice(0, 4)).flatMap((n) => [
      `${name}${n}`,
      `${name}${n}0`,
    ]);
  return names.flatMap((name) => {
    const alike = [
      name,
      ...inOtherCases(name),
      `${name}s`,
      `my${name}`,
      `${name}-old`,
      name.slice(0, -1),
    ];
    return [
      ...alike.flatMap((word) => [`@${word}`, `+${word}`, `who:${word}`]),
      ...[`@@${name}`, `+@${name}`, `++${name}`, `${name}:5`, `bo@${name}.org`, name],
      ...(names.length > 2 ? [] : numbered(name).map((word) => `+${word}`)),
    ];
  });
}

export const PRIORITIES = range(65, 90).map((code) => `(${String.fromCharCode(code)})`);
