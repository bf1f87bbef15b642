/** `find`, `match`, `gmatch` and `gsub`. */
import type { Plain } from '../value.ts';
import {
  asBytes,
  isFunction,
  isTruthy,
  native,
  natives,
  tableOf,
  toValue,
  type Call,
} from '../vm/index.ts';
import { Matcher } from './matcher.ts';

const SPECIAL = /[$%(*+\-.?[^]/;

function startOf(call: Call): number {
  const { length } = call.string(1);
  const position = call.int(3, 1);
  return position < 0
    ? Math.max(0, length + position)
    : Math.min(Math.max(0, position - 1), length);
}

function find(call: Call): Plain | Plain[] {
  const wanted = call.string(2);
  if (isTruthy(call.at(4)) || !SPECIAL.test(wanted)) {
    call.host.budget.work(call.string(1).length >> 4);
    const at = call.string(1).indexOf(wanted, startOf(call));
    return at < 0 ? undefined : [at + 1, at + wanted.length];
  }
  const matcher = new Matcher(call);
  return matcher.search(startOf(call))
    ? [matcher.from + 1, matcher.to, ...matcher.captured()]
    : undefined;
}

function match(call: Call): Plain | Plain[] {
  if (call.string(2) === '') call.host.differs('empty-pattern');
  const matcher = new Matcher(call);
  return matcher.search(startOf(call)) ? matcher.results() : undefined;
}

function gmatch(call: Call): Plain {
  const matcher = new Matcher(call, false);
  let start = 0;
  const iterator = native('string.gmatch', (step) => {
    matcher.call = step;
    if (!matcher.search(start)) return undefined;
    if (matcher.to === matcher.from) step.host.differs('empty-gmatch');
    start = Math.max(matcher.to, matcher.from + 1);
    return matcher.results();
  });
  iterator.holds = [toValue(call.at(1)), toValue(call.at(2))];
  return iterator;
}

function fillTemplate(call: Call, matcher: Matcher, template: string): string {
  let length = 0;
  return template.replace(/%([^]?)/g, (_, next: string) => {
    if (next === '') call.host.differs('final-percent');
    if (next === ' ') call.host.quirk('dropped-percent');
    if (!/\d/.test(next)) return next;
    const captured = next === '0' ? matcher.whole() : matcher.results()[Number(next) - 1];
    const text = String(
      captured ?? matcher.malformed(`it has no capture for the \`%${next}\` in the replacement`),
    );
    call.host.budget.fitString((length += text.length));
    return text;
  });
}

function replacement(call: Call, matcher: Matcher): string {
  const source = call.at(3);
  const template = asBytes(source);
  if (template !== undefined)
    return template.includes('%') ? fillTemplate(call, matcher, template) : template;
  if (!tableOf(source) && !isFunction(source)) call.reject(3, 'text, a table or a function');
  const found = matcher.results();
  const value = tableOf(source)
    ? call.index(source, toValue(found[0]))
    : call.invoke(source, found);
  return !isTruthy(value)
    ? matcher.whole()
    : (asBytes(value) ?? call.reject(3, 'text as the replacement', value));
}

/** As in Lua 5.2, an empty match may directly follow another match. */
function gsub(call: Call): Plain[] {
  const { budget } = call.host;
  const matcher = new Matcher(call);
  const { subject } = matcher;
  const most = call.int(4, subject.length + 1);
  const parts: string[] = [];
  let length = 0;
  let copiedTo = 0;
  let count = 0;
  for (let start = 0; count < most && matcher.search(start);) {
    const text = subject.slice(copiedTo, matcher.from) + replacement(call, matcher);
    budget.fitString((length += text.length + 8));
    parts.push(text);
    count++;
    copiedTo = matcher.to;
    start = Math.max(matcher.to, matcher.from + 1);
    if (matcher.anchored) break;
  }
  budget.makeString(length + subject.length - copiedTo);
  parts.push(subject.slice(copiedTo));
  return [parts.join(''), count];
}

export const searching = natives('string.', { find, match, gmatch, gsub });
