/** Searches for the changes that make broken code parse. */
import { parse, type SyntaxFault } from '../../lua/syntax.ts';
import { applyEdits } from '../../problem.ts';
import { readContinue, readLateHelper } from './block-fixes.ts';
import { blanked, type BrokenCode, type Reading } from './broken-code.ts';
import { readHabit } from './habit.ts';
import { readEnds } from './missing-end.ts';
import { readWords } from './missing-word.ts';
import { FOREIGN_HABITS, readBraces } from './other-languages.ts';
import { KEYBOARD_HABITS, LUA_HABITS } from './typing-habits.ts';

/** Searching is quadratic at worst, and no script typed on a phone comes near these. */
const MOST = { characters: 20_000, lineLength: 500, charactersParsed: 400_000, parses: 150 };

function* readings(code: BrokenCode): Generator<Reading> {
  yield* readContinue(code);
  for (const habit of [...KEYBOARD_HABITS, ...FOREIGN_HABITS, ...LUA_HABITS])
    yield* readHabit(code, habit);
  yield* readBraces(code);
  yield* readLateHelper(code);
  // A misspelt `end` must not get another beside it, but a `return` after an open `if` is no second answer.
  const isAtReturn = code.bare.startsWith('return', code.fault.at);
  for (const read of isAtReturn ? [readEnds, readWords] : [readWords, readEnds]) yield* read(code);
}

export interface Repair {
  /** The first error, then each that came to light after it. */
  steps: Reading[];
  /** Absent if an error is left. */
  repaired?: string;
}

/** Tries each reading that lets the parser get further, and goes back from those that lead nowhere. */
export function repair(broken: string): Repair {
  let parsesLeft = Math.min(MOST.parses, MOST.charactersParsed / broken.length);

  function search(source: string, fault: SyntaxFault | undefined): Repair {
    if (!fault) return { steps: [], repaired: source };
    const bare = blanked(source);
    if (bare.split('\n').some((line) => line.trim().length > MOST.lineLength)) return { steps: [] };
    let best: Reading | undefined;
    for (const reading of readings({ source, bare, fault })) {
      const { edits } = reading;
      if (!edits) return { steps: [best ?? reading] };
      if (parsesLeft-- < 0) break;
      const changed = applyEdits(source, edits);
      const growth = edits.reduce(
        (sum, { from, to, insert }) => sum + (to <= fault.at ? insert.length - (to - from) : 0),
        0,
      );
      const next = parse(changed).fault;
      const isAtTheError = edits.some(({ from, to }) => from <= fault.at && fault.at < to);
      const isFurther =
        !next ||
        next.at > fault.at + growth ||
        (isAtTheError && next.detail !== fault.detail && next.at >= fault.at);
      if (!isFurther && !reading.isProgress) continue;
      best ??= reading;
      const { steps, repaired } = search(changed, next);
      if (repaired !== undefined) return { steps: [reading, ...steps], repaired };
    }
    return { steps: best ? [best] : [] };
  }

  return broken.length > MOST.characters ? { steps: [] } : search(broken, parse(broken).fault);
}
