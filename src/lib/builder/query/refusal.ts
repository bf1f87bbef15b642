export interface QueryProblem {
  /** Text between backticks is code. */
  message: string;
  from: number;
  to: number;
}

/** A stretch of the query. */
export interface Piece {
  text: string;
  from: number;
  to: number;
}

export class Refusal extends Error {
  readonly problem: QueryProblem;

  constructor({ from, to }: Omit<Piece, 'text'>, message: string) {
    super(message);
    this.problem = { message, from, to };
  }
}

export const SOME_CONDITIONS = 'a condition such as `@home`, `+trip`, `overdue` or `due <= 7d`';
export const SOME_DATES = 'a date such as `today`, `3d`, `friday`, `this week` or `2026-03-20`';

/** The reader's own words, fit to stand in a message. */
export const cited = (text: string): string =>
  `\`${text.replace(/\s+/g, ' ').replaceAll('`', "'").slice(0, 40)}\``;
