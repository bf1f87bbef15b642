/** From conditions to the query that reads back as the same conditions. */
import {
  isAnyName,
  isGroup,
  SIGNS,
  STATES,
  tidy,
  type Condition,
  type NameSet,
  type Test,
} from '../condition.ts';
import { quoted } from './quotes.ts';
import { readWhen, writeWhen } from './when.ts';

const JOINING_WORDS = ['and', 'or', 'not'];
const KEYWORDS = [
  ...JOINING_WORDS,
  ...STATES,
  'complete',
  'finished',
  'today',
  'tomorrow',
  'pri',
  'priority',
];
const PLAIN = /^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u;

export function writeName(set: NameSet, parts: string[]): string {
  if (isAnyName(parts)) return SIGNS[set];
  const isPlain = !/[\s\u200b()*"'“”„«‘’]|&&|\|\||[&|]$/.test(parts.join('_'));
  return SIGNS[set] + parts.map((part) => (isPlain || !part ? part : quoted(part))).join('*');
}

export const writeKey = (key: string): string =>
  PLAIN.test(key) && !JOINING_WORDS.includes(key.toLowerCase()) ? key : quoted(key);

function writeTest(test: Test): string {
  switch (test.kind) {
    case 'name':
      return writeName(test.set, test.parts);
    case 'priorities':
      return test.from === 'A' && test.to === 'Z' ? 'pri' : `(${test.from}-${test.to})`;
    case 'priority':
      return test.operator === '=' ? `(${test.letter})` : `pri ${test.operator} ${test.letter}`;
    case 'state':
      return test.state;
    case 'has':
      return `${writeKey(test.key)}:`;
    case 'date':
      return (
        writeKey(test.key) +
        (test.orText ? `:${test.orText}` : ` ${test.operator} ${writeWhen(test.when)}`)
      );
    case 'number':
      return `${writeKey(test.key)} ${test.operator} ${test.number}`;
    case 'value': {
      const { key, operator, value } = test;
      const isPlain =
        operator === '=' &&
        PLAIN.test(value) &&
        !/^(?:this|next|last)$/i.test(value) &&
        (key === 'rec' || !readWhen(value));
      return `${writeKey(key)}${operator === '=' ? ':' : ' != '}${isPlain ? value : quoted(value)}`;
    }
    case 'text':
      return test.text.length > 1 &&
        PLAIN.test(test.text) &&
        !KEYWORDS.includes(test.text.toLowerCase())
        ? test.text
        : quoted(test.text);
  }
}

function write(condition: Condition, isBare = false): string {
  if (!isGroup(condition)) return (condition.not ? 'not ' : '') + writeTest(condition);
  const { kind, of } = condition;
  const joined = of
    .map((inner) => write(inner, of.length === 1))
    .join(kind === 'all' ? ' and ' : ' or ');
  return kind === 'none' ? `not (${joined})` : isBare ? joined : `(${joined})`;
}

export const writeQuery = (condition: Condition): string => write(tidy(condition), true);
