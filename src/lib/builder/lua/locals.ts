import { tableLocal } from './expression.ts';

/** Lua allows 200 locals and few upvalues, so past this many, values share one table. */
const MOST_NAMED = 24;

/** Values that are worked out once and given a name. */
export class Locals {
  private readonly names = new Map<string, string>();
  private readonly overflow: string;

  constructor(overflow: string) {
    this.overflow = overflow;
  }

  name(wanted: string, value: string): string {
    const { names } = this;
    const known = names.get(value);
    if (known) return known;
    const isTaken = [...names.values()].includes(wanted);
    const name =
      names.size >= MOST_NAMED
        ? `${this.overflow}[${names.size - MOST_NAMED + 1}]`
        : isTaken
          ? `${wanted}_${names.size}`
          : wanted;
    names.set(value, name);
    return name;
  }

  lines(): string[] {
    const entries = [...this.names];
    const rest = entries.splice(MOST_NAMED).map(([value]) => value);
    return [
      ...entries.map(([value, name]) => `local ${name} = ${value}`),
      ...(rest.length > 0 ? tableLocal(this.overflow, rest).split('\n') : []),
    ];
  }
}
