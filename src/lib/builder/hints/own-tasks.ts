/** The reader's tasks, and the names, keys and words that they use. */
import { Pool } from '../../engine/todotxt/pool.ts';
import { readTask, splitLines, type Task } from '../../engine/todotxt/task.ts';
import { SIGNS, type NameSet } from '../condition.ts';
import { writeName } from '../query/write-query.ts';
import { nearWords, stem } from './spelling.ts';

/** In lower case, without accents and without what stands between words. */
export const plain = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** A name with its sign, as a query. */
export const written = (name: string): string =>
  writeName(name[0] === SIGNS.lists ? 'lists' : 'tags', [name.slice(1)]);

export class OwnTasks {
  readonly todo: string;
  readonly tasks: Task[];
  /** With their signs, lists first. */
  readonly names: string[];
  /** Each extension's values. */
  readonly keys = new Map<string, Set<string>>();
  /** Names by their plain spelling. */
  readonly spellings = new Map<string, string[]>();
  private readonly stems = new Map<string, string[]>();
  private readonly lowerCase: string;
  private allWords?: Set<string>;

  constructor(todo: string) {
    const pool = new Pool();
    this.todo = todo;
    this.lowerCase = todo.toLowerCase();
    this.tasks = splitLines(todo)
      .map((line, index) => readTask(line, index + 1, pool))
      .filter(({ blank }) => !blank);
    const namesIn = (set: NameSet): string[] =>
      [...new Set([...new Set(this.tasks.map((task) => task[set]))].flat())].map(
        (name) => SIGNS[set] + name,
      );
    this.names = [...namesIn('lists'), ...namesIn('tags')];
    for (const name of this.names) {
      const spelling = plain(name);
      this.spellings.set(spelling, [...(this.spellings.get(spelling) ?? []), name]);
      this.stems.set(stem(spelling), [...(this.stems.get(stem(spelling)) ?? []), name]);
    }
    for (const { extensions } of this.tasks)
      for (const [key, value] of extensions)
        this.keys.set(key, (this.keys.get(key) ?? new Set<string>()).add(value));
  }

  /** The lists and tags that a word stands for, whatever its capitals and its ending. */
  named(word: string): string[] {
    const spelling = plain(word);
    return (spelling && (this.spellings.get(spelling) ?? this.stems.get(stem(spelling)))) || [];
  }

  nearNames(word: string): string[] {
    return nearWords(plain(word), this.spellings.keys()).flatMap((near) => this.named(near));
  }

  valuesOf(key: string): string[] {
    return [...(this.keys.get(key) ?? [])];
  }

  /** The extension that has this word as its value. Ids and numbers are no such words. */
  extensionWith(word: string): [key: string, value: string] | undefined {
    for (const [key, values] of this.keys) {
      const value =
        /^(?!id$|dep|after|uuid)\w{2,}$/.test(key) &&
        [...values].find((one) => one.toLowerCase() === word.toLowerCase());
      if (value && /^\p{L}/u.test(value)) return [key, value];
    }
  }

  contains(text: string): boolean {
    return this.lowerCase.includes(text.toLowerCase());
  }

  /** In lower case. */
  get words(): Set<string> {
    return (this.allWords ??= new Set(this.lowerCase.match(/[a-z\u00c0-\u1fff]+/g)));
  }
}

let latest: OwnTasks | undefined;

/** The same tasks come with every key that is typed, so they are read once. */
export const ownTasks = (todo: string): OwnTasks =>
  (latest = latest?.todo === todo ? latest : new OwnTasks(todo));
