import { shorten } from '../shorten.ts';
import type { Site } from '../lua/syntax.ts';
import { keyAccess } from '../lua/literals.ts';
import type { TaskTable } from '../simpletask/arguments.ts';

/** `result` is no table: it stands for what the function named by the key returns. */
export type Subject = TaskTable | 'globals' | 'string' | 'result';

export const TABLE_NAMES: Record<TaskTable, string> = {
  f: 'f',
  e: 'e',
  lists: 'f.lists',
  tags: 'f.tags',
};

/** One key, looked up at one site. It is also the origin of the values found there. */
export class Lookup {
  readonly subject: Subject;
  readonly key: string | number;
  readonly site: Site | undefined;
  /** The tasks for which it found nothing. */
  readonly lines: number[] = [];
  missed = false;
  /** Whether the script checked the value, and so may have put a default in its place. */
  tested = false;

  constructor(subject: Subject, key: string | number, site: Site | undefined) {
    this.subject = subject;
    this.key = key;
    this.site = site;
  }

  /** As the guide would write it, whatever the script calls its parameters. */
  get expression(): string {
    const { subject, key } = this;
    if (subject === 'globals') return shorten(String(key));
    if (subject === 'result') return `${key}(…)`;
    const table = subject === 'string' ? 't' : TABLE_NAMES[subject];
    return typeof key === 'number' ? `${table}[${key}]` : keyAccess(table, shorten(key));
  }
}

/** The origin of a name that `pairs` or `next` took from a set. */
export class NameIn {
  readonly set: 'lists' | 'tags';

  constructor(set: 'lists' | 'tags') {
    this.set = set;
  }
}
