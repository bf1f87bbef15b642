import { shorten } from '../../shorten.ts';
import type { ChunkName, SyntaxFault } from '../../lua/syntax.ts';
import { applyEdits, countOf, type Explanation, type Fix } from '../../problem.ts';
import { cleanPasted } from './clean-pasted.ts';
import type { Evidence, Finding } from '../rule.ts';
import { repair, type Repair } from './repair.ts';

export const SYNTAX_EFFECTS: Record<ChunkName, string> = {
  script: 'The app ignores the whole script, and shows no error.',
  config: 'The app shows a short “Lua error” message, and ignores the whole config.',
};

function inPlainWords({ detail, at }: SyntaxFault, source: string): Omit<Explanation, 'effect'> {
  const near = /near '(.*)'$/s.exec(detail)?.[1];
  const where =
    near === undefined
      ? ''
      : near === '<eof>'
        ? ' at the end of the code'
        : ` before \`${shorten(near)}\``;
  const missing = /^'(.+?)' expected/.exec(detail)?.[1];
  if (
    missing === 'end' &&
    /\S[ \t]*$/.test(source.slice(Math.max(0, at - 9), at)) &&
    near !== '<eof>'
  )
    return {
      cause: `Lua cannot read \`${shorten(near ?? '')}\` and the rest of this line.`,
      remedy: 'Look for a missing `and`, `or`, `..` or `end` before it.',
    };
  if (missing === 'end')
    return {
      cause: `An \`end\` is missing${where}.`,
      remedy:
        'Every `function`, `if`, `for` and `while` needs its own `end`. A `return` must be the last line before its `end`.',
    };
  if (missing === '=')
    return {
      cause: `Lua does not understand the words${where}.`,
      remedy: 'Look for a spelling mistake, or a missing `return` or `=`.',
    };
  if (missing)
    return {
      cause: `Lua expects \`${missing}\`${where}.`,
      remedy: `Add the \`${missing}\`, or look for a mistake just before this place.`,
    };
  if (detail.startsWith('unfinished string'))
    return {
      cause: 'A text in quotes is not closed.',
      remedy: 'Add the same kind of quote at the end of the text, on the same line.',
    };
  if (detail.startsWith('<expression>'))
    return {
      cause: `A value is missing${where}.`,
      remedy: 'Finish the line, or remove the operator or comma at its end.',
    };
  if (detail.startsWith('<name>'))
    return {
      cause: `A name is missing${where}.`,
      remedy: 'A name starts with a letter. It cannot be a special word such as `end`.',
    };
  if (/^<eof> expected|^unexpected keyword 'end'/.test(detail))
    return {
      cause: 'Lua expects the code to end here, but there is more code.',
      remedy: 'Look for an extra `end`, or a missing `function` or `if`.',
    };
  const unexpected = /^unexpected \w+ '(.+?)'/s.exec(detail)?.[1];
  const cause = unexpected
    ? `Lua does not expect \`${shorten(unexpected)}\` here.`
    : `Lua cannot read this: ${shorten(detail)}.`;
  return { cause, remedy: 'Look at this place and at the line before it.' };
}

/** Two rules ask about each error. */
const repairs = new WeakMap<SyntaxFault, Repair>();

/** One finding for each chunk that does not parse. */
export function* syntaxFindings(
  { callbacks, code }: Evidence,
  keyboard: boolean,
): Generator<Finding> {
  for (const chunk of ['config', 'script'] as const) {
    const { source = '', parsed } = callbacks.chunks[chunk] ?? {};
    const fault = parsed?.fault;
    if (!fault || cleanPasted(source)) continue;
    const found = repairs.get(fault) ?? repair(source);
    repairs.set(fault, found);
    const reading = found.steps.at(0);
    if ((reading?.keyboard ?? false) !== keyboard) continue;

    const toFix = (action: string, repaired: string | undefined, more: number): Fix | undefined =>
      repaired === undefined
        ? undefined
        : {
            label: more > 0 ? `${action}, and fix ${countOf(more, 'more error')}` : action,
            edits: [code.edit({ chunk, from: 0, to: source.length }, repaired)],
          };
    const fix = reading && toFix(reading.action, found.repaired, found.steps.length - 1);
    const other = reading?.other;
    const rest = other && repair(applyEdits(source, other.edits));
    const otherFix = fix && rest && toFix(other.action, rest.repaired, rest.steps.length);

    const at = Math.max(0, Math.min(fault.at, source.trimEnd().length - 1));
    const { from = at, to = at + (/^\w+/.exec(source.slice(at, at + 60))?.[0].length ?? 1) } =
      reading ?? {};
    yield {
      severity: 'error',
      ...(reading
        ? { cause: reading.cause, remedy: `${reading.action}.` }
        : inPlainWords(fault, source)),
      effect: SYNTAX_EFFECTS[chunk],
      places: [code.place({ chunk, from, to })],
      lesson: reading?.lesson,
      fix,
      otherFixes: otherFix && [otherFix],
    };
  }
}
