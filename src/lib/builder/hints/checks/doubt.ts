import type { Group, Test } from '../../condition.ts';
import type { Context } from '../token.ts';

/** `meant` has queries for the one condition, the likeliest first. `about` is its text, to point at. */
export interface Doubt {
  message: string;
  about?: string;
  meant?: string[];
  /** The meaning has been changed already, so this is only the reason for an offer. */
  isFixed?: boolean;
}

export interface Setting extends Context {
  whole: Group;
  /** The query, if it was read as it stands. */
  typed?: string;
}

export type Check<Kind extends Test['kind']> = (
  test: Extract<Test, { kind: Kind }>,
  setting: Setting,
) => Doubt | undefined;

const MOST_VALUES = 12;

/** One query for all of these, unless they are too many to read. */
export const anyOf = (queries: string[]): string[] =>
  queries.length > 0 && queries.length <= MOST_VALUES ? [queries.join(' or ')] : [];
