import { mirrored } from '../calendar.ts';
import { operatorIn, rules, type Found } from '../rewrite.ts';

function priority(found: Found): string | undefined {
  if (!/^[1-5]$/.test(found.the('number') ?? '1')) return undefined;
  const letter = found.the('letter') ?? String.fromCharCode(64 + Number(found.the('number')));
  const operator =
    operatorIn(found) ?? (found.the('plus') === '' ? '>=' : found.the('minus') === '' ? '<=' : '=');
  if (operator === '=') return `(${letter})`;
  // In words, and in topydo's brackets, "greater" is more important, and so earlier in the alphabet.
  if (found.the('order') ?? (found.the('priority') && found.the('sign')))
    return `pri ${operator} ${letter}`;
  const test = `pri ${mirrored(operator)} ${letter}`;
  if (operator[0] !== '<') return test;
  const orNone = letter === 'Z' && operator === '<' ? 'not pri' : `${test} or not pri`;
  return found.the('open') === undefined ? found.choose(test, orNone) : found.choose(orNone, test);
}

export const PRIORITIES = rules(
  // "priority A to C", "A-C"
  [
    'priority IS sign? (?:from|between)? letter (?:to|dots|order) letter | priority between letter and letter | between? letter (?:to|dots) letter priority?',
    ({ all }) => `(${all('letter').sort().join('-')})`,
  ],
  // "(>C)", "priority B or higher", "B+"
  [
    'open OP letter close | priority IS OP* (?:letter|number|open letter close) (?:suffix|(?:plus|minus)(?=$|and|or|term|name))? | OP? priority? (?:open letter close|letter) priority? (?:suffix|(?:plus|minus)$)?',
    priority,
  ],
  // "high priority"
  ['level priority? | priority IS sign? level', ({ the }) => the('level')],
);
