/** Guesses in words what a script is for, so that the recipes can be searched for it. */

const MOST_WORDS = 14;
/** Such a sentence says where the code goes, not what it is for. */
const SAYS_WHERE = /\b(?:paste|copy|put|add|place|and) (?:this|it|the following|the code)\b/i;

/** What code that matches is about, in the words of the recipes. */
const SUBJECTS: [RegExp, string][] = [
  [/sort|compare/i, 'sort'],
  [/group/i, 'headings'],
  [/display|render/i, 'rows'],
  [/on_?add/i, 'new tasks'],
  [/search/i, 'search'],
  [/theme/i, 'theme'],
  [/overdue/i, 'overdue'],
  [/week|\b7\b/i, 'week'],
  [/today/i, 'today'],
  [/(?<!over)due/i, 'due'],
  [/threshold/i, 'threshold'],
  [/prio/i, 'priority'],
  [/create/i, 'created'],
  [/recur/i, 'recurring'],
  [/list|context|["']@/i, 'list'],
  [/tag|project|["']\+/i, 'tag'],
];

/** The likeliest first: the writer's own words say more than the names in the code. */
export function scriptWishes(code: string, prose: string): string[] {
  const comments = [...code.matchAll(/--+ *(.+)/g)].map(([, comment]) => comment).slice(0, 2);
  const [sentence] = prose
    .split(/[.!?:](?:\s|$)|\n/)
    .filter((one) => one.split(' ').length > 2 && !SAYS_WHERE.test(one));
  const purpose = sentence?.replace(
    /^.*?\b(?:script|function|filter|code)\b(?: that| to| which)?/i,
    '',
  );
  const subjects = SUBJECTS.flatMap(([sign, word]) => (sign.test(code) ? word : []));
  return [purpose ?? '', ...comments, subjects.slice(0, 3).join(' ')]
    .map((wish) => wish.trim().split(/\s+/).slice(0, MOST_WORDS).join(' '))
    .filter(Boolean);
}
