import { shorten } from '../../shorten.ts';
import type { ChunkName, SyntaxFault } from '../../lua/syntax.ts';
import type { Explanation } from '../../problem.ts';
import { cleanPasted } from './clean-pasted.ts';
import type { Evidence, Finding } from '../rule.ts';
import { diagnose, repairFully } from './repair.ts';

export const SYNTAX_EFFECTS: Record<ChunkName, string> = {
  script:
    'The app drops the whole script without a word, and shows the list as if there were none.',
  config: 'The app shows a brief “Lua error” message and drops the whole config.',
};

function inPlainWords({ detail }: SyntaxFault): Omit<Explanation, 'effect'> {
  const near = /near '(.*)'$/s.exec(detail)?.[1];
  const where =
    near === undefined
      ? ''
      : near === '<eof>'
        ? ' before the code stops'
        : ` before \`${shorten(near)}\``;
  const missing = /^'(.+?)' expected/.exec(detail)?.[1];
  if (missing === 'end')
    return {
      cause: `An \`end\` is missing${where}.`,
      remedy:
        'Every `function`, `if`, `for` and `while` needs its own `end`, and nothing may follow a `return` but that `end`.',
    };
  if (missing === '=')
    return {
      cause: `Lua cannot make a statement of the words${where}.`,
      remedy: 'Look for a misspelt word, or a missing `return` or `=`.',
    };
  if (missing)
    return {
      cause: `Lua expects \`${missing}\`${where}.`,
      remedy: `Add the \`${missing}\`, or look just before it for something left over.`,
    };
  if (detail.startsWith('unfinished string'))
    return {
      cause: 'A string is not closed.',
      remedy: 'End it on the same line, with the quote that it began with.',
    };
  if (detail.startsWith('<expression>'))
    return {
      cause: `A value is missing${where}.`,
      remedy: 'Finish the line, or remove the operator or comma at its end.',
    };
  if (detail.startsWith('<name>'))
    return {
      cause: `A name is missing${where}.`,
      remedy: 'A name starts with a letter and is not one of Lua’s own words.',
    };
  if (/^<eof> expected|^unexpected keyword 'end'/.test(detail))
    return {
      cause: 'The code goes on after it should have stopped.',
      remedy: 'Look for an `end` too many, or a missing `function` or `if`.',
    };
  const unexpected = /^unexpected \w+ '(.+?)'/s.exec(detail)?.[1];
  const cause = unexpected
    ? `Lua does not expect \`${shorten(unexpected)}\` here.`
    : `Lua cannot read this: ${shorten(detail)}.`;
  return { cause, remedy: 'Look at this place and at the line before it.' };
}

/** One finding for each chunk that does not parse. */
export function* syntaxFindings(
  { callbacks, code }: Evidence,
  keyboard: boolean,
): Generator<Finding> {
  for (const chunk of ['config', 'script'] as const) {
    const { source = '', parsed } = callbacks.chunks[chunk] ?? {};
    if (!parsed?.fault || cleanPasted(source)) continue;
    const diagnosis = diagnose(source, parsed.fault);
    if ((diagnosis?.slip.keyboard ?? false) !== keyboard) continue;

    const at = Math.max(0, Math.min(parsed.fault.at, source.trimEnd().length - 1));
    const {
      from = at,
      to = at + (/^\w+/.exec(source.slice(at, at + 60))?.[0].length ?? 1),
      slip,
    } = diagnosis ?? {};
    const repaired = diagnosis?.repaired && repairFully(diagnosis.repaired);
    yield {
      severity: 'error',
      ...(slip
        ? { cause: slip.cause(shorten(source.slice(from, to))), remedy: slip.remedy }
        : inPlainWords(parsed.fault)),
      effect: SYNTAX_EFFECTS[chunk],
      places: [code.place({ chunk, from, to })],
      lesson: slip?.lesson,
      fix: repaired
        ? { label: 'Fix it', edits: [code.edit({ chunk, from: 0, to: source.length }, repaired)] }
        : undefined,
    };
  }
}
