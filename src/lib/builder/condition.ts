/** The choosing part of a view, as a tree. The form edits it, and a query is its text. */

export const OPERATORS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Operator = (typeof OPERATORS)[number];

export type NameSet = 'lists' | 'tags';
export const SIGNS: Record<NameSet, string> = { lists: '@', tags: '+' };

/** The keys that stand for a task's own dates, and the field of `f` that holds each. */
export const DATE_KEYS = {
  due: 'due',
  t: 'threshold',
  created: 'createdate',
  finished: 'completiondate',
} as const;
export const isDateKey = (key: string): key is keyof typeof DATE_KEYS =>
  Object.hasOwn(DATE_KEYS, key);

export const STATES = ['overdue', 'future', 'done', 'recurring', 'hidden'] as const;
export type State = (typeof STATES)[number];

export type Unit = 'd' | 'w' | 'm' | 'y' | 'b';

export type When =
  /** `isCounted` keeps `1d` from being written as `tomorrow`. */
  | { kind: 'offset'; count: number; unit: Unit; isCounted?: true }
  /** 0 is Sunday. */
  | { kind: 'weekday'; weekday: number }
  | { kind: 'day' | 'month'; date: string }
  | { kind: 'span'; of: 'week' | 'month' | 'year'; count: -1 | 0 | 1 };

export type Test =
  /** `parts` is the name, cut at each `*`. */
  | { kind: 'name'; set: NameSet; parts: string[] }
  | { kind: 'priorities'; from: string; to: string }
  | { kind: 'priority'; operator: Operator; letter: string }
  | { kind: 'state'; state: State }
  | { kind: 'has'; key: string }
  /** `orText` is set for `est:5m`, where the value may be meant as a date or as it stands. */
  | { kind: 'date'; key: string; operator: Operator; when: When; orText?: string }
  | { kind: 'number'; key: string; operator: Operator; number: number }
  | { kind: 'value'; key: string; operator: '=' | '!='; value: string }
  | { kind: 'text'; text: string };

export type Term = Test & { not?: true };

export interface Group {
  kind: 'all' | 'any' | 'none';
  of: Condition[];
}

export type Condition = Term | Group;

export const ANY_NAME = ['', ''];
export const isAnyName = (parts: string[]): boolean => parts.length > 1 && parts.join('') === '';
export const isGroup = (condition: Condition): condition is Group => 'of' in condition;

export const termsOf = (condition: Condition): Term[] =>
  isGroup(condition) ? condition.of.flatMap(termsOf) : [condition];

export function negated({ not, ...test }: Term): Term {
  return not ? test : { ...test, not: true };
}

const isUnfinished = (term: Term): boolean =>
  (term.kind === 'text' && !term.text) ||
  (term.kind === 'value' && !term.value) ||
  (term.kind === 'name' && term.parts.length === 1 && !term.parts[0]);

/** Without what a query has no way to say: empty groups, groups of one, and terms not yet filled in. */
function tidied(condition: Condition): Condition[] {
  if (!isGroup(condition)) return isUnfinished(condition) ? [] : [condition];
  const of = condition.of.flatMap(tidied);
  if (of.length === 0 || (of.length === 1 && condition.kind !== 'none')) return of;
  const [only] = of;
  if (condition.kind !== 'none' || of.length > 1) return [{ kind: condition.kind, of }];
  if (!isGroup(only)) return [negated(only)];
  return [{ kind: 'none', of: only.kind === 'any' ? only.of : of }];
}

/** The one tree for its query. The root is always a group. */
export function tidy(condition: Condition): Group {
  const [root] = tidied(condition);
  return root && isGroup(root) ? root : { kind: 'all', of: root ? [root] : [] };
}

export const mentionsDone = (condition: Condition): boolean =>
  termsOf(condition).some((term) =>
    term.kind === 'state' ? term.state === 'done' : 'key' in term && term.key === 'finished',
  );

export const mentionsHidden = (condition: Condition): boolean =>
  termsOf(condition).some((term) => term.kind === 'state' && term.state === 'hidden');
