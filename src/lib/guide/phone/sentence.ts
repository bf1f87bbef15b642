/** A sentence in parts, so that a reader's own names are never read as markup. */

/** The app's icons, and how to say each in words. */
export const ICONS = {
  menu: 'the three dots',
  plus: 'the plus',
  cross: 'the cross',
  check: 'the check mark',
  filter: 'the three lines',
  search: 'the magnifying glass',
  save: 'the disk',
  transfer: 'the two arrows',
  down: 'down',
  up: 'up',
} as const;
export type Icon = keyof typeof ICONS;

export type Part = string | { label: string } | { value: string } | { icon: Icon };
export type Sentence = Part[];

/** The app's English words for a control. */
export const label = (text: string): Part => ({ label: text });
/** Text to type or find exactly as it is. */
export const value = (text: string): Part => ({ value: text });
export const icon = (name: Icon): Part => ({ icon: name });

export const say = (texts: TemplateStringsArray, ...parts: (Part | Sentence)[]): Sentence =>
  texts.flatMap((text, index) => [text, parts[index] ?? []].flat());

export const listOf = (parts: Part[], last = ' and '): Sentence =>
  parts.flatMap((part, index) =>
    index === 0 ? [part] : [index < parts.length - 1 ? ', ' : last, part],
  );

function partText(part: Part): string {
  if (typeof part === 'string') return part;
  if ('icon' in part) return ICONS[part.icon];
  return `“${'label' in part ? part.label : part.value}”`;
}

export const plainText = (sentence: Sentence): string => sentence.map(partText).join('');
