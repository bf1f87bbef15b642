/**
 * JSON as Android's org.json reads and writes it. That is neither JSON5 nor JSONC: any bare word is a
 * string, `=` and `;` may stand for `:` and `,`, and yet a comma before `}` is refused.
 */
import { doubleText } from '../lua/numbers.ts';

/** Keeps the text that Java gives the number, since `1.0` and `1` name different lists. */
export class JavaNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
  toJSON(): number {
    return Number(this.text);
  }
}

export type Json = string | boolean | null | JavaNumber | Json[] | Map<string, Json>;

/** The message completes "… at line 1, column 2: ". */
export class JsonFault extends Error {
  readonly at: number;

  constructor(message: string, at: number) {
    super(message);
    this.at = at;
  }
}

const BLANK = /[ \t\r\n]+|(?:\/\/|#)[^\r\n]*|\/\*[^]*?\*\//y;
const WORD = /[^{}[\]/\\:,=;# \t\f\r\n]*/y;
const DOUBLE = /^[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?=[dDfF]?$)|(?:NaN|Infinity)$)/;
const ESCAPES: Record<string, string> = { t: '\t', b: '\b', n: '\n', r: '\r', f: '\f' };
const KEYWORDS = new Map([
  ['null', null],
  ['true', true],
  ['false', false],
]);
const DEEPEST = 200;

function wholeNumber(word: string): bigint | undefined {
  const [, hex, octal, decimal] =
    /^0x([-+]?[\da-f]+)$|^0([-+]?[0-7]+)$|^(0|(?!0)[-+]?\d+)$/i.exec(word) ?? [];
  const digits = hex ?? octal ?? decimal;
  if (!digits || digits.length > 100) return undefined;
  const size = BigInt(`${hex ? '0x' : octal ? '0o' : ''}${digits.replace(/^[-+]/, '')}`);
  const whole = digits.startsWith('-') ? -size : size;
  return BigInt.asIntN(64, whole) === whole ? whole : undefined;
}

function wordValue(word: string): Json {
  const keyword = KEYWORDS.get(word.toLowerCase());
  if (keyword !== undefined) return keyword;
  const whole = wholeNumber(word);
  if (whole !== undefined) return new JavaNumber(String(whole));
  const double = DOUBLE.exec(word)?.[0];
  if (double === undefined) return word;
  return new JavaNumber(Object.is(Number(double), -0) ? '-0.0' : doubleText(Number(double)));
}

class Reader {
  private readonly text: string;
  private at = 0;

  constructor(text: string) {
    this.text = text;
  }

  value(depth = 0): Json {
    const first = this.peek();
    if (depth > DEEPEST) this.fail('the brackets are nested too deeply');
    if (first === '{') return this.object(depth + 1);
    if (first === '[') return this.array(depth + 1);
    if (first === '"' || first === "'") return this.string(first);
    return wordValue(this.take(WORD) || this.expected('a value'));
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  private peek(): string {
    while (this.take(BLANK));
    if (this.text.startsWith('/*', this.at)) this.fail('this comment is never closed');
    return this.text.charAt(this.at);
  }

  private skip(choices: string): boolean {
    const next = this.peek();
    const isThere = next !== '' && choices.includes(next);
    if (isThere) this.at++;
    return isThere;
  }

  private fail(message: string, at = this.at): never {
    throw new JsonFault(message, at);
  }

  private expected(what: string): never {
    const found = this.peek();
    return this.fail(
      found
        ? `${what} should come here, not “${found}”`
        : `the text stops where ${what} should come`,
    );
  }

  private string(quote: string): string {
    const start = this.at++;
    const plain = quote === '"' ? /[^"\\]*/y : /[^'\\]*/y;
    let text = this.take(plain);
    while (this.text[this.at] === '\\') {
      const escape =
        this.take(/\\(?:u[\da-fA-F]{4}|[^u]|$)/y) ||
        this.fail('“\\u” needs four hexadecimal digits after it');
      text +=
        escape.length > 2
          ? String.fromCharCode(parseInt(escape.slice(2), 16))
          : (ESCAPES[escape[1]] ?? escape.slice(1));
      text += this.take(plain);
    }
    if (this.text[this.at++] !== quote) this.fail('this quote is never closed', start);
    return text;
  }

  private object(depth: number): Json {
    const entries = new Map<string, Json>();
    this.at++;
    if (this.skip('}')) return entries;
    do {
      if (this.peek() === '}') this.fail('there is a comma too many before this “}”');
      const start = this.at;
      const name = this.value(depth);
      if (typeof name !== 'string') this.fail('this name needs quotes round it', start);
      if (!this.skip(':=')) this.expected('a colon');
      this.take(/>/y);
      const value = this.value(depth);
      if (value instanceof JavaNumber && !Number.isFinite(value.toJSON()))
        this.fail('this number is not allowed', start);
      entries.set(name, value);
    } while (this.skip(',;'));
    return this.skip('}') ? entries : this.expected('a comma or “}”');
  }

  private array(depth: number): Json {
    const items: Json[] = [];
    this.at++;
    if (this.skip(']')) return items;
    do items.push(/[,;\]]/.test(this.peek()) ? null : this.value(depth));
    while (this.skip(',;'));
    return this.skip(']') ? items : this.expected('a comma or “]”');
  }
}

/** Whatever follows the first value is ignored, as on Android. Throws a `JsonFault`. */
export const readAndroidJson = (text: string): Json => new Reader(text).value();
