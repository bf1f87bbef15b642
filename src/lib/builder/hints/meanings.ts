/** The views that a query may have been meant as, the likeliest first. */
import { isGroup, termsOf, tidy, type Condition, type Group } from '../condition.ts';
import { outsideQuotes } from '../query/quotes.ts';
import { readQuery } from '../query/read-query.ts';
import { writeQuery } from '../query/write-query.ts';
import type { View } from '../view.ts';
import { everyReading } from './choices.ts';
import { withoutClashes } from './checks/clashes.ts';
import type { Doubt, Setting } from './checks/doubt.ts';
import { doubtAbout } from './checks/term.ts';
import { simplified } from './simplify.ts';
import type { Context, Token } from './token.ts';

export type LooseText = typeof import('./loose-text.ts');

export interface Meaning {
  condition: Group;
  rest: Partial<View>;
  /** Why the query may not say what was meant. */
  doubts: Doubt[];
  unknown: Token[];
}

/** Longer text is no wish, and each of its words would be compared with every known one. */
const LONGEST_WISH = 300;

function fixed(condition: Condition, setting: Setting, doubts: Doubt[]): Condition {
  if (isGroup(condition))
    return { ...condition, of: condition.of.map((part) => fixed(part, setting, doubts)) };
  const doubt = doubtAbout(condition, setting);
  if (doubt) doubts.push(doubt);
  const meant =
    doubt?.meant?.length && readQuery(setting.choose(...new Set(doubt.meant))).condition;
  return meant ? { kind: condition.not ? 'none' : 'all', of: [meant] } : condition;
}

/** Markor has only `|` and `&`, and reads them from left to right. */
function leftToRight(query: string, condition: Group, doubts: Doubt[]): Group {
  const marks = outsideQuotes(query).replace(/\([^()]*\)/g, '');
  if (condition.kind !== 'any' || /&&|\|\|/.test(marks) || !/\|.*(?:\s&|&[\s!@+])/.test(marks))
    return condition;
  doubts.push({
    message: 'The builder does `&` first, and then `|`. Markor reads a query from left to right.',
    isFixed: true,
  });
  const steps = query.split(/([|&])(?![^()]*\))/);
  let text = steps[0];
  for (let at = 1; at < steps.length; at += 2) text = `( ${text} ) ${steps[at]} ${steps[at + 1]}`;
  return readQuery(text).condition ?? condition;
}

/** Completed tasks are left out anyway. */
function withoutNotDone(condition: Group): Group {
  const of = condition.of.filter((part) => writeQuery(part) !== 'not done');
  const isAboutDone = of.some((part) => /\b(?:done|finished)\b/.test(writeQuery(part)));
  return condition.kind === 'all' && of.length > 0 && !isAboutDone
    ? tidy({ kind: 'all', of })
    : condition;
}

/** `asRead` is absent if the query is refused. */
export function meaningsOf(
  query: string,
  asRead: Group | undefined,
  facts: Pick<Context, 'own' | 'calendar'>,
  looseText: LooseText | undefined,
): Meaning[] {
  const isShort = query.length <= LONGEST_WISH;
  const reader = isShort ? looseText : undefined;
  if (!asRead && !reader) return [];
  const suspicion =
    asRead &&
    reader?.suspicionOf(query, asRead, {
      ...facts,
      choose: (first) => first,
      rest: {},
      unknown: [],
    });
  return everyReading((choose): Meaning => {
    const context: Context = { ...facts, choose, rest: {}, unknown: [] };
    const doubts: Doubt[] = suspicion ? [suspicion] : [];
    const isLoose = !asRead || !!suspicion;
    const whole =
      isLoose && reader
        ? withoutNotDone(reader.readWish(query, context, !suspicion || suspicion.isEnglish))
        : leftToRight(query, asRead as Group, doubts);
    const checked =
      isShort || termsOf(whole).length < 50
        ? fixed(whole, { ...context, whole, typed: isLoose ? undefined : query }, doubts)
        : whole;
    const condition = tidy(simplified(withoutClashes(simplified(checked), context, doubts)));
    return { condition, rest: context.rest, doubts, unknown: context.unknown };
  });
}
