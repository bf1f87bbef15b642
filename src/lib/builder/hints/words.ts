/** Gives each word its kind: from the lexicon, or from the reader's own names and keys. */
import { quoted } from '../query/quotes.ts';
import { familyOf, KNOWN_WORDS, PHRASES } from './lexicon.ts';
import { plain, type OwnTasks } from './own-tasks.ts';
import { nearWords, stem } from './spelling.ts';
import { token, type Context, type Token } from './token.ts';

const LONGEST_PHRASE = 4;

/** Many words are one letter from a short form such as `sept`. */
const WHOLE_WORDS = [...KNOWN_WORDS].filter(
  (word) => word.length > 4 || !/^(?:month|short)$/.test(PHRASES.get(word)?.kind ?? ''),
);

/** Where the reader has a name that is also such a word, the name is likelier. */
const WEAKER_THAN_A_NAME = /^(?:term|effort|recent|agenda|blocked|filler|role|part)$/;

function known(word: string): string | undefined {
  const forms = [word, word.replace(/(?<=..)s$/, '')];
  return forms.find((form) => PHRASES.has(form)) ?? forms.find((form) => KNOWN_WORDS.has(form));
}

/** `duebefore`, `nocontext` and `projectless` are two words each. */
function split(word: string): string[] | undefined {
  const lacking = word.replace(/less$/, '');
  if (/^(?:set|field|priority)$/.test(PHRASES.get(lacking)?.kind ?? '')) return ['no', lacking];
  for (let at = 2; at < word.length - 2; at++) {
    const parts = [word.slice(0, at), known(word.slice(at)) ?? ''];
    if (
      parts.every((part) => (PHRASES.get(part)?.kind ?? 'filler') !== 'filler') &&
      /^(?:field|not|has|which|size)$/.test(PHRASES.get(parts[0])?.kind ?? '')
    )
      return parts;
  }
}

/** A word as the lexicon spells it. With `own`, typos are fixed too, except in a word that a task has. */
export function respelled(typed: string, own?: OwnTasks): string[] {
  const word = typed.toLowerCase().replace(/['’]s$|['’]/g, '');
  const found = known(word);
  if (found) return [found];
  if (
    own &&
    (own.named(word).length > 0 || ownKey(typed, own) || own.words.has(word) || familyOf(word))
  )
    return [word];
  const humps = typed.split(/(?<=[a-z])(?=[A-Z])/).map((part) => known(part.toLowerCase()));
  const parts = humps.every(Boolean) ? (humps as string[]) : split(word);
  if (parts || !own || /\d/.test(word)) return parts ?? [word];
  // Without tasks to compare with, a short word is more likely right as it is.
  const near =
    word.length > (own.tasks.length > 0 ? 2 : 5)
      ? nearWords(word, [...own.spellings.keys(), ...WHOLE_WORDS])
      : [];
  return [near.find((one) => PHRASES.has(one) || own.spellings.has(one)) ?? near[0] ?? word];
}

/** The reader's key that a word stands for: `est` for "estimate". */
function ownKey(word: string, own: OwnTasks): string | undefined {
  if (own.keys.has(word)) return /^(?:due|t|pri|rec|h)$/.test(word) ? undefined : word;
  // The app cuts `time:09:15` at its last colon.
  return [...own.keys.keys()]
    .map((key) => key.split(':')[0])
    .find(
      (key) =>
        key.length > 2 &&
        (PHRASES.get(key)?.kind ?? 'role') === 'role' &&
        (stem(key.toLowerCase()) === stem(word) ||
          (word.length > 6 && word.startsWith(key) && !own.words.has(word))),
    );
}

function singleWord(
  { value: word, text }: Token,
  next: Token | undefined,
  context: Context,
): Token {
  const { own, choose } = context;
  const entry = PHRASES.get(word);
  const isCompared = next?.kind === 'colon' || next?.kind === 'sign';
  const key = ownKey(text, own) ?? ownKey(word, own);
  if (key && (!entry || isCompared || (/filler|role/.test(entry.kind) && key.length > 2)))
    return token(/^\d{4}-\d\d-\d\d$/.test(own.valuesOf(key)[0]) ? 'field' : 'key', key, text);
  if (/^[a-z]$/.test(word) && (!entry || /^[A-Z]$/.test(text)))
    return token('letter', word.toUpperCase(), text);
  const isWeak = WEAKER_THAN_A_NAME.test(entry?.kind ?? '');
  const mayBeName =
    !entry || (isWeak && entry.kind !== 'filler')
      ? own.named(word).length > 0
      : own.spellings.has(word) && !isCompared;
  if (mayBeName && (!entry || choose(isWeak, !isWeak))) return token('name', word, text);
  if (entry) return token(entry.kind, choose(...entry.meanings), text);
  if (isCompared && /^(?:time|length)$/.test(word)) return token('role', 'minutes', text);
  return isCompared ? token('key', text) : token('word', text.replace(/['’]s$/, ''));
}

export function classified(pieces: Token[], context: Context): Token[] {
  const { own, choose } = context;
  const spelled = pieces.flatMap((piece) =>
    piece.kind === 'word'
      ? respelled(piece.text, own).map((value) => ({ ...piece, value }))
      : piece,
  );
  const tokens: Token[] = [];
  for (let at = 0; at < spelled.length; at++) {
    const piece = spelled[at];
    if (piece.kind !== 'word') {
      tokens.push(piece);
      continue;
    }
    let length = LONGEST_PHRASE;
    for (; length > 1; length--) {
      const run = spelled.slice(at, at + length);
      if (run.length < length || run.some(({ kind }) => kind !== 'word')) continue;
      const text = run.map((one) => one.text).join(' ');
      const entry = PHRASES.get(run.map(({ value }) => value).join(' '));
      // "at work on Friday", but "what I can work on"
      if (entry && own.spellings.has(piece.value)) {
        const isName = /^(?:at|for|my|from|in)$/.test(spelled[at - 1]?.value ?? 'at');
        if (choose(isName, !isName)) continue;
      }
      if (entry) tokens.push(token(entry.kind, choose(...entry.meanings), text));
      else if (own.spellings.has(plain(text))) tokens.push(token('name', plain(text), text));
      else continue;
      break;
    }
    const word = length === 1 && singleWord(piece, spelled[at + 1], context);
    // What follows "containing" is text, whatever else it could mean.
    const isText =
      word &&
      tokens.filter(({ kind }) => kind !== 'colon').at(-1)?.kind === 'contains' &&
      !/^(?:filler|contains|letter|has|also|not)$/.test(word.kind);
    if (word) tokens.push(isText ? token('term', quoted(piece.text), piece.text) : word);
    at += length - 1;
  }
  return tokens;
}
