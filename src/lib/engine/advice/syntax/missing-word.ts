/** One word or sign that is missing, misspelt or left over, at the place where the parser stopped. */
import { distance } from 'fastest-levenshtein';
import { LUA_KEYWORDS } from '../../lua/literals.ts';
import { insertion, type BrokenCode, type Reading } from './broken-code.ts';

const TIGHTNESS = [/^or/, /^and/, /^[=~<>]/, /^\.\./, /^[-+]/, /^[*/%]/];
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/**
 * Brackets are written to change the order of operators, so they close before the first operator
 * that binds more tightly. Those of a call or a key close before a comparison.
 */
function likelyClose(bare: string, opening: number, end: number): number {
  const isGroup =
    bare[opening] === '(' &&
    /(?:\W|\b(?:if|elseif|not|and|or|return))$/.test(bare.slice(0, opening));
  let [depth, loosest] = [0, Infinity];
  const signs = /[([{]|[)\]}]| *(\b(?:or|and)\b|[=~]=|[<>]|\.\.|[-+*/%])/g;
  for (const { index, 0: found, 1: operator } of bare.slice(opening + 1, end).matchAll(signs)) {
    if (!operator) depth += found in CLOSERS ? 1 : -1;
    if (!operator || depth > 0) continue;
    const tightness = TIGHTNESS.findIndex((kind) => kind.test(operator));
    const before = bare.slice(opening, opening + 1 + index);
    const closes = isGroup
      ? tightness > loosest && (tightness !== 2 || /or (?:\d+|" *")$/.test(before))
      : before.length === 1 || (tightness < 3 && (tightness > 0 || /["']$/.test(before)));
    if (closes) return opening + 1 + index;
    if (tightness !== 2) loosest = Math.min(loosest, tightness);
  }
  return end;
}

function unclosed(bare: string, end: number): number {
  const open: number[] = [];
  for (const { index, 0: sign } of bare.slice(0, end).matchAll(/[()[\]{}]/g))
    if (sign in CLOSERS) open.push(index);
    else open.pop();
  return open.at(-1) ?? -1;
}

export function* readWords({
  source,
  bare,
  fault: { at, detail },
}: BrokenCode): Generator<Reading> {
  const token = /^(?:\w+|\S?)/.exec(bare.slice(at))![0];
  const here = { from: at, to: at + token.length };
  const end = bare.slice(0, at).trimEnd().length;
  const lineStart = bare.lastIndexOf('\n', end - 1) + 1;
  const expected = /^'(.+?)' expected/.exec(detail)?.[1];
  const add = (
    word: string,
    where: number,
    cause = `\`${word.trim()}\` is missing here.`,
  ): Reading => ({
    ...here,
    ...(end < at && bare.slice(end, at).includes('\n') && { from: end - 1, to: end }),
    cause,
    action: `Add the missing \`${word.trim()}\``,
    edits: [insertion(where, word)],
  });
  const change = (from: number, word: string, insert: string, cause: string): Reading => ({
    from,
    to: from + word.length,
    cause,
    action: insert ? `Change \`${word}\` to \`${insert}\`` : `Remove the extra \`${word}\``,
    edits: [{ from, to: from + word.length, insert }],
  });

  if (detail.startsWith('unfinished string')) {
    const start = bare.lastIndexOf('\n', at - 2) + 1;
    const line = source.slice(start).split(/\r?\n/, 1)[0];
    // A string that seems to start after a word, or holds code, began where its neighbour should have ended.
    const [, before, quote, text] =
      /^((?:[^"']|"[^"]*"(?![\w@+])|'[^']*'(?![\w@+]))*?)(["'])([^"']*?(?=[)\]}]+(?: (?:then|and|or|[=~]=|\.\.|end)\b.*|.*["'].*)?$|,? (?:then|and|or|end|\.\.)(?: |$)|, *["'\d]|["'][)\] ]|["']?$))(?!\2)/.exec(
        line,
      ) ?? [];
    if (quote) {
      const from = start + before.length;
      const close = from + 1 + text.length;
      yield {
        from,
        to: close,
        cause: 'This text has a quote at its start, but not the same quote at its end.',
        action: 'Add the missing quote',
        edits: [
          { from: close, to: close + (/["']/.test(source[close] ?? '') ? 1 : 0), insert: quote },
        ],
        isProgress: true,
      };
    }
    return;
  }

  const words = [...bare.slice(lineStart, here.to).matchAll(/(?<![\w.:])[a-z]{2,9}\b(?![.[:])/g)];
  for (const { index, 0: word } of words.slice(-4).reverse()) {
    const isUsed = bare.split(new RegExp(`\\b${word}\\b(?= *[=,.)[])`)).length > 1;
    if (isUsed || LUA_KEYWORDS.includes(word)) continue;
    for (const meant of LUA_KEYWORDS)
      if (distance(word, meant) < 2 || [...word].sort().join() === [...meant].sort().join())
        yield change(lineStart + index, word, meant, `\`${word}\` has a spelling mistake.`);
  }

  if (expected === 'then' || expected === 'do')
    yield /^(?:then|do)$/.test(token)
      ? change(at, token, expected, `This line needs \`${expected}\` in place of \`${token}\`.`)
      : add(
          ` ${expected}`,
          end,
          `The word \`${expected}\` is missing after the ${expected === 'do' ? 'start of this loop' : 'condition'}.`,
        );

  const opening = unclosed(bare, at);
  const closer = CLOSERS[bare[opening]];
  if (closer === '}' && /^[\w"'[{]/.test(token))
    yield add(',', end, 'A comma is missing between two values in this table.');
  if (closer && /[)\]}]/.test(token) && token !== closer)
    yield change(
      at,
      token,
      closer,
      `This \`${token}\` does not match the \`${bare[opening]}\` before it.`,
    );
  if (/^[)\]},]$/.test(token) && token !== closer)
    yield change(at, token, '', `This \`${token}\` is not needed.`);
  if (closer) {
    const where = closer === '}' ? end : likelyClose(bare, opening, end);
    yield {
      ...add(closer, where, `This \`${bare[opening]}\` is never closed.`),
      from: opening,
      to: opening + 1,
      // The `then` may be missing too, at the same place.
      ...(/^\s*(?:if|elseif|while)\b/.test(bare.slice(lineStart)) && { isProgress: true }),
      other:
        where < end
          ? { action: `Add the \`${closer}\` at the end`, edits: [insertion(end, closer)] }
          : undefined,
    };
  }

  const [last = ''] = /(?:\b(?:and|or)|\.\.|,)$/.exec(bare.slice(lineStart, end)) ?? [];
  if (last) yield change(end - last.length, last, '', `A value is missing after this \`${last}\`.`);

  const statement = bare.slice(lineStart, end);
  if (token === 'return' && /^\s*return\b/.test(statement)) {
    const join = (word: string): NonNullable<Reading['other']> => ({
      action: `Join them with \`${word}\`: ${word === 'or' ? 'one' : 'both'} must be true`,
      edits: [{ ...here, insert: `  ${word}` }],
    });
    // Two lists are a choice. A test of another kind narrows the first.
    const [first, second] = [statement, bare.slice(at)].map(
      (text) => /return +([\w.]*?)(?:\.\w+\s*$|[[ :(]|$)/m.exec(text)?.[1],
    );
    const [likely, other] = first === second && first !== 'not' ? ['or', 'and'] : ['and', 'or'];
    if (!/^return +(?:true|false|["'])/.test(bare.slice(at)))
      yield {
        ...here,
        cause: 'A function stops at its first `return`. A second `return` cannot come after it.',
        ...join(likely),
        other: join(other),
      };
  }

  if (
    !LUA_KEYWORDS.includes(token) &&
    /^[\w"']/.test(token) &&
    !bare.slice(end, at).includes('\n') &&
    /["']/.test(token + bare[end - 1]) &&
    !closer
  )
    yield add(' ..', end, 'These pieces of text need two dots between them, to join them.');

  // The parser stops in a bare value, or at the word after it.
  for (const start of new Set([lineStart, bare.lastIndexOf('\n', at) + 1])) {
    const [, before, value] =
      /^([ \t]*(?:.*\b(?:then|else) +)?)(.+?)(?:\s+(?:end|else|elseif)\b|\s*$)/.exec(
        bare.slice(start),
      ) ?? [];
    if (value && !/^(?:return|end|local)\b/.test(value))
      yield {
        ...add(
          'return ',
          start + before.length,
          'This line makes a value, but does not return it.',
        ),
        from: start + before.length,
        to: start + before.length + value.length,
      };
  }
}
