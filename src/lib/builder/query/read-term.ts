/** From the tokens of one term to its meaning. */
import { ANY_NAME, isDateKey, STATES, type Operator, type State, type Term } from '../condition.ts';
import { VIEW_LIMITS } from '../view.ts';
import { OPENING_QUOTE, QUOTED, quoted, unquoted } from './quotes.ts';
import { cited, Refusal, SOME_DATES, type Piece } from './refusal.ts';
import { readWhen } from './when.ts';

const STARTS_QUOTED = new RegExp(`^${OPENING_QUOTE}`);
const WHOLLY_QUOTED_NAME = new RegExp(`^(?:\\*?(?:${QUOTED}))+\\*?$`);
const NAME_PARTS = new RegExp(`\\*|${QUOTED}`, 'g');
const SPELLINGS: Record<string, Operator> = { '==': '=', '≤': '<=', '≥': '>=', '≠': '!=' };
const ANY_PRIORITY: Term = { kind: 'priorities', from: 'A', to: 'Z' };
const isPriorityKey = (key: string): boolean => key === 'pri' || key === 'priority';

function checked(piece: Piece, text: string): string {
  if (text.length > VIEW_LIMITS.wordCharacters)
    throw new Refusal(
      piece,
      `This name or text is too long. The limit is ${VIEW_LIMITS.wordCharacters} characters.`,
    );
  if (!text)
    throw new Refusal(
      piece,
      'There is nothing between these quotes. Type the text that you want to find.',
    );
  return text;
}

const contentOf = (piece: Piece): string =>
  checked(piece, STARTS_QUOTED.test(piece.text) ? unquoted(piece.text) : piece.text);

/** The app's own keys are known in any case. An extension's key is exact. */
function keyOf(piece: Piece): string {
  const key = contentOf({ ...piece, text: piece.text.replace(/(?<=.):$/, '') });
  const lower = key.toLowerCase();
  return isDateKey(lower) || isPriorityKey(lower) || lower === 'rec' || lower === 'h' ? lower : key;
}

export function readName(piece: Piece): Term {
  const name = piece.text.slice(1);
  let parts = name.split(/\*+/);
  if (WHOLLY_QUOTED_NAME.test(name)) {
    parts = [''];
    for (const [part] of name.matchAll(NAME_PARTS)) {
      if (part === '*') parts.push('');
      else parts[parts.length - 1] += checked(piece, unquoted(part));
    }
  }
  if (name) checked(piece, parts.join('*'));
  if (parts.length > VIEW_LIMITS.starsInAName + 1)
    throw new Refusal(piece, `A name can have at most ${VIEW_LIMITS.starsInAName} stars.`);
  return {
    kind: 'name',
    set: piece.text[0] === '@' ? 'lists' : 'tags',
    parts: name ? parts : ANY_NAME,
  };
}

export function readPriority(piece: Piece): Term {
  const [from, to = from] = piece.text.match(/[A-Z]/g) as string[];
  if (from > to) throw new Refusal(piece, `Write the earlier letter first: \`(${to}-${from})\`.`);
  return from === to
    ? { kind: 'priority', operator: '=', letter: from }
    : { kind: 'priorities', from, to };
}

export function readKey(piece: Piece): Term {
  const key = keyOf(piece);
  return isPriorityKey(key) ? ANY_PRIORITY : { kind: 'has', key };
}

export const readText = (piece: Piece): Term => ({ kind: 'text', text: contentOf(piece) });

export function readWord(piece: Piece): Term {
  const word = piece.text.toLowerCase();
  const state = word === 'complete' ? 'done' : word;
  if (/^[A-Z]$/.test(piece.text)) return readPriority(piece);
  if (isPriorityKey(word) || word === 'finished') return readKey(piece);
  if (STATES.includes(state as State)) return { kind: 'state', state: state as State };
  if (word !== 'today' && word !== 'tomorrow') return readText(piece);
  return {
    kind: 'date',
    key: 'due',
    operator: '=',
    when: { kind: 'offset', count: Number(word === 'tomorrow'), unit: 'd' },
  };
}

/** `sign` is absent for a bare colon. */
export function readComparison(subject: Piece, sign: string | undefined, right: Piece): Term {
  const key = keyOf(subject);
  const operator = SPELLINGS[sign ?? '=='] ?? sign;
  const value = contentOf(right);
  if (isPriorityKey(key)) {
    if (/^[a-z]$/i.test(value)) return { kind: 'priority', operator, letter: value.toUpperCase() };
    throw new Refusal(
      right,
      `${cited(value)} is not a priority. Write a letter from \`A\` to \`Z\`.`,
    );
  }

  const isLiteral = !isDateKey(key) && (STARTS_QUOTED.test(right.text) || key === 'rec');
  const when = isLiteral ? undefined : readWhen(value);
  if (typeof when === 'object') {
    const mayBeText = !sign && !isDateKey(key) && when.kind !== 'day' && when.kind !== 'span';
    return { kind: 'date', key, operator, when, ...(mayBeText && { orText: value }) };
  }
  if (isDateKey(key) || (when && sign))
    throw new Refusal(right, `${when ?? `${cited(value)} is not a date.`} Write ${SOME_DATES}.`);
  if (key === 'h' && operator === '=' && value === '1') return { kind: 'state', state: 'hidden' };
  if (sign && !isLiteral && /^[-+]?\d{0,15}\.?\d{1,6}$/.test(value))
    return { kind: 'number', key, operator, number: Number(value) + 0 };
  if (operator === '=' || operator === '!=') return { kind: 'value', key, operator, value };
  throw new Refusal(
    right,
    `${cited(value)} is not a number or a date. After \`${operator}\`, write a number, or ${SOME_DATES}.`,
  );
}

export function refuseRegex(piece: Piece): never {
  const body = piece.text
    .slice(1, piece.text.lastIndexOf('/'))
    .replace(/^\((?:\?:)?([^()]*)\)$/, '$1');
  const choices = body.split('|');
  const isPlain = choices.every((choice) => /^(?:[^\\^$.*+?()[\]{}`]|\\[^\w`])+$/.test(choice));
  const same = choices.map((choice) => quoted(choice.replace(/\\(.)/g, '$1'))).join(' or ');
  throw new Refusal(
    piece,
    `A query cannot use regular expressions. ${isPlain ? `Write \`${same}\` instead.` : 'Write plain text in quotes. Join texts with `and` or `or`.'}`,
  );
}
