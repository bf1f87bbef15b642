/** Which problem comes first, what each of its fixes gives, and what all the fixes give in a row. */
import type { Found, Summary } from '../../engine/check-up.ts';
import { applyFix, type Fix } from '../../engine/problem.ts';
import { readSettings, type SavedFilter } from '../../engine/simpletask/filter.ts';

/** The script is in the filter. */
export interface Work {
  filter: SavedFilter;
  config: string;
}

export interface TriedFix extends Summary {
  fix: Fix;
  before: Work;
  after: Work;
}

export type Check = (work: Work) => Promise<Summary>;

const LONGEST_CHAIN = 12;
/** These compare a name with those in the tasks, and the sample's names are not the reader's. */
const ABOUT_NAMES = ['wrong-case', 'wrong-set', 'unknown-extension'];

export const scriptOf = ({ filter }: Work): string => readSettings(filter).script;

/** A count of tasks says nothing about a config that only changes new tasks or the theme. */
export const changesTheList = (work: Work): boolean =>
  scriptOf(work).trim() !== '' || /filter|search/i.test(work.config);

export function withFix(work: Work, fix: Fix): Work {
  const { script, config, filter } = applyFix({ ...work, script: scriptOf(work) }, fix);
  return { filter: { ...filter, LUASCRIPT: script }, config };
}

export const dependsOnTasks = ({ rule }: Found): boolean => ABOUT_NAMES.includes(rule);

/** The errors and warnings about the code, first cause first. On the sample, doubts about names come last. */
export function mistakesIn(problems: Found[], isSample: boolean): Found[] {
  const isDoubt = (problem: Found): number => Number(isSample && dependsOnTasks(problem));
  return problems
    .filter(({ severity, places }) => severity !== 'note' && places[0]?.source !== 'todo')
    .sort((a, b) => isDoubt(a) - isDoubt(b));
}

export const fixesOf = ({ fix, otherFixes = [] }: Found): Fix[] => [
  ...(fix ? [fix] : []),
  ...otherFixes,
];

/** Takes the likeliest fix each time, until none is left. It never renames on the word of the sample. */
export async function fixChain(
  start: Work,
  startProblems: Found[],
  isSample: boolean,
  check: Check,
): Promise<TriedFix[]> {
  const chain: TriedFix[] = [];
  const seen = new Set([JSON.stringify(start)]);
  while (chain.length < LONGEST_CHAIN) {
    const { after: work, problems } = chain.at(-1) ?? { after: start, problems: startProblems };
    const fix = mistakesIn(problems, isSample).find(
      (problem) => problem.fix && !(isSample && dependsOnTasks(problem)),
    )?.fix;
    const next = fix && JSON.stringify(withFix(work, fix));
    // Two fixes may undo each other.
    if (!fix || !next || seen.has(next)) break;
    seen.add(next);
    const after = withFix(work, fix);
    chain.push({ fix, before: work, after, ...(await check(after)) });
  }
  return chain;
}
