/** Where an `end` is missing or left over. The parser notices late, so the indentation decides. */
import { insertion, type BrokenCode, type Reading } from './broken-code.ts';

interface Block {
  word: string;
  from: number;
  line: number;
  indent: string;
  /** Whether the layout shows where it stops: its body is further in, or on its first line. */
  isLaidOut: boolean;
  isOneLine: boolean;
}

const WORDS = /(?<![\w.:])(?:function|if|for|while|repeat|end|until)\b|(?<=^\s*)do(?= *$)/g;
const width = (indent: string): number => indent.replaceAll('\t', '    ').length;

export function* readEnds({ source, bare, fault }: BrokenCode): Generator<Reading> {
  if (!/'end'|<eof>|'else/.test(fault.detail)) return;
  const lines = [...bare.matchAll(/^([ \t]*)(\S(?:.*\S)?)/gm)];
  const missing = lines
    .flatMap(([, , text]) => text.match(WORDS) ?? [])
    .reduce((sum, word) => sum + (/end|until/.test(word) ? -1 : 1), 0);
  if (missing === 0) return;

  const elseIf = missing > 0 && /\belse[ \t]+if\b/.exec(bare);
  if (elseIf) {
    const span = { from: elseIf.index, to: elseIf.index + elseIf[0].length };
    yield {
      ...span,
      cause: '`else if` starts a second `if`, which has no `end`.',
      action: 'Write `elseif` as one word',
      edits: [{ ...span, insert: 'elseif' }],
      isProgress: true,
    };
  }

  const endOfLine = (at: number): number => at + source.slice(at).search(/$/m);
  const close = ({ word, from, line, indent, isOneLine }: Block, after: number): Reading => ({
    from,
    to: from + word.length,
    cause: `The \`${word}\` on line ${line} has no \`end\`.`,
    action: 'Add the missing `end`',
    edits: [isOneLine ? insertion(after, ' end') : insertion(endOfLine(after), `\n${indent}end`)],
    isProgress: true,
  });
  const remove = (from: number): Reading => {
    const before = /\r?\n[ \t]*$/.exec(source.slice(0, from))?.[0] ?? '';
    const isAlone = endOfLine(from) === from + 3;
    return {
      from,
      to: from + 3,
      cause: 'This `end` has nothing to close.',
      action: 'Remove the extra `end`',
      edits: [{ from: from - (isAlone ? before.length : 0), to: from + 3, insert: '' }],
      isProgress: true,
    };
  };

  const open: Block[] = [];
  let [codeEnd, lastEnd, isUnclear] = [0, 0, false];
  for (const { index, 0: whole, 1: indent, 2: text } of lines) {
    const top = open.at(-1);
    const depth = top ? width(indent) - width(top.indent) : 1;
    const closes = /^(?:end|else|elseif|until)\b/.test(text);
    if (top && depth > 0) Object.assign(top, { isLaidOut: true, isOneLine: false });
    else if (top && missing > 0 && !/^(?:then|do|and|or)\b|^[)}]/.test(text)) {
      const isOutside = !closes || depth < 0;
      const startsFunction = /^function \w/.test(text) || fault.at === index + indent.length;
      if (isOutside && (top.isLaidOut || startsFunction)) {
        yield close(top, codeEnd);
        return;
      }
      if (!closes) top.isOneLine = false;
      isUnclear ||= !closes && top.word !== 'function' && !text.startsWith('return');
    }
    // An `end` that is further in than its block, or that comes before an `else`.
    if (missing < 0 && text === 'end' && top && depth > 0) yield remove(index + indent.length);
    if (missing < 0 && /^else/.test(text) && lastEnd + 3 === codeEnd && (!top || depth > 0))
      yield remove(lastEnd);

    for (const { index: column, 0: word } of text.matchAll(WORDS)) {
      const from = index + indent.length + column;
      if (/end|until/.test(word)) {
        if (!open.pop()) {
          yield remove(from);
          return;
        }
        lastEnd = from;
        continue;
      }
      const isOneLine = /\b(?:then|do) +\S|^function[^)]*\) *\w/.test(text.slice(column));
      const line = source.slice(0, from).split('\n').length;
      open.push({ word, from, line, indent, isOneLine, isLaidOut: isOneLine });
    }
    codeEnd = index + whole.length;
  }
  const last = open.at(-1);
  if (last) yield { ...close(last, codeEnd), ...(isUnclear && { edits: undefined }) };
}
