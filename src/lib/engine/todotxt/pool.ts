export type Extension = readonly [key: string, value: string];

/** Tasks read with one pool share their dates, sets and extensions, which keeps a large file small and quick. */
export class Pool {
  private readonly dates = new Map<string, string>();
  private readonly sets = new Map<string, readonly string[]>([['', []]]);
  private readonly extensions = new Map<string, Extension>();

  date(text: string): string {
    return this.dates.get(text) ?? remember(this.dates, text, text);
  }

  /** `words` are lists or tags as written, joined by spaces. Gives their names, sorted, each once. */
  set(words: string): readonly string[] {
    return (
      this.sets.get(words) ??
      remember(this.sets, words, [...new Set(words.split(' ').map((word) => word.slice(1)))].sort())
    );
  }

  extension(word: string, key: string, value: string): Extension {
    return this.extensions.get(word) ?? remember(this.extensions, word, [key, value]);
  }
}

function remember<Value>(map: Map<string, Value>, key: string, value: Value): Value {
  map.set(key, value);
  return value;
}
