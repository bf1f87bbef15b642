/** Syntax errors that are fixed by moving whole blocks: a `continue`, and a helper below a `return`. */
import { insertion, type BrokenCode, type Reading, type TextEdit } from './broken-code.ts';

/** `from` is at the word that opens the block, and `end` at the word that closes it. */
interface Block {
  word: string;
  from: number;
  end: number;
}

/** Outer blocks first. None unless every block is closed, since their limits are then a guess. */
function blocksOf(bare: string): Block[] {
  const [blocks, open]: Block[][] = [[], []];
  const words = /(?<![\w.:])(?:function|if|for|while|repeat|do|end|until)\b/g;
  let isInLoopHead = false;
  for (const { index, 0: word } of bare.matchAll(words)) {
    if (/end|until/.test(word)) {
      const closed = open.pop();
      if (!closed) return [];
      closed.end = index;
    } else if (word === 'do' && isInLoopHead) isInLoopHead = false;
    else {
      const block = { word, from: index, end: index };
      blocks.push(block);
      open.push(block);
      isInLoopHead ||= /for|while/.test(word);
    }
  }
  return open.length > 0 ? [] : blocks;
}

/** Innermost first. */
const around = (blocks: Block[], at: number): Block[] =>
  blocks.filter(({ from, end }) => from < at && at < end).reverse();
const lineStart = (text: string, at: number): number => text.slice(0, at).lastIndexOf('\n') + 1;
const indentAt = (text: string, at: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, at)))![0];

function negated(condition: string): string {
  const [, not, value] = /^(not +)?([^]*)/.exec(condition)!;
  if (/^[\w.:]+(?:\([^()]*\)|\[[^[\]]*\])?$/.test(value)) return not ? value : `not ${value}`;
  const [, left, sign, right] = /^([\w.]+) *([=~])= *([\w.]+|"[^"]*")$/.exec(condition) ?? [];
  return sign ? `${left} ${sign === '=' ? '~' : '='}= ${right}` : `not (${condition})`;
}

/** Only for a `continue` that ends an `if` without `else`, where the rest of the loop comes straight after. */
function withoutContinue(
  { source, bare }: BrokenCode,
  from: number,
  to: number,
): TextEdit[] | undefined {
  const blocks = blocksOf(bare);
  const [test, ...outer] = around(blocks, from);
  const loop = outer.find(({ word }) => !/^(?:if|do)$/.test(word));
  if (test?.word !== 'if' || !loop || !/for|while/.test(loop.word)) return undefined;
  const [restFrom, restTo] = [test.end + 3, source.slice(0, outer[0].end).trimEnd().length];
  const hasElse = [...bare.slice(0, outer[0].end).matchAll(/\belse(?:if)?\b/g)].some(
    ({ index }) => index > test.from && [test, outer[0]].includes(around(blocks, index)[0]),
  );
  const isLastInLoop = /^(?:end\s*)*$/.test(bare.slice(outer[0].end, loop.end));
  if (hasElse || !isLastInLoop || bare.slice(to, test.end).trim()) return undefined;

  const indent = indentAt(source, test.from);
  const step = indent.slice(indentAt(source, outer[0].from).length);
  const rest = source.slice(restFrom, restTo);
  // The spaces in a string of several lines are part of its text.
  const moved = /\[=*\[|\\\r?\n/.test(rest) ? rest : rest.replace(/\n(?=.*\S)/g, `\n${step}`);
  const close = source.slice(restFrom, outer[0].end).includes('\n') ? `\n${indent}end` : ' end';
  const [, condition] =
    /^if\b\s*((?:(?!--|\bthen\b)[^])+?)\s*\bthen\s+continue;?\s+$/.exec(
      source.slice(test.from, test.end),
    ) ?? [];
  if (condition)
    return [
      { from: test.from, to: restTo, insert: `if ${negated(condition)} then${moved}${close}` },
    ];
  // Other statements, or a comment, stay in the branch that they were written for.
  const comment = /^[ \t]*(?=--)/.exec(source.slice(to))?.[0];
  return [
    comment === undefined
      ? { from: source.slice(0, from).trimEnd().length, to, insert: '' }
      : { from, to: to + comment.length, insert: '' },
    { from: test.end, to: restTo, insert: `else${moved}${close}` },
  ];
}

export function readContinue(code: BrokenCode): Reading[] {
  const { bare, fault } = code;
  return [...bare.matchAll(/(?<!goto +|[\w.:])(continue;?)(?= *(?:end\b|else\b|$))\s*/gm)]
    .filter(({ index, 0: found }) => index <= fault.at && fault.at <= index + found.length)
    .map(({ index: from, 1: word }) => ({
      from,
      to: from + 'continue'.length,
      cause: 'Lua has no `continue`.',
      action: 'Put the rest of the loop inside an `if`',
      edits: withoutContinue(code, from, from + word.length),
      isProgress: true,
    }));
}

/** A function that the code above it calls, written after the `return` of the same block. */
export function readLateHelper({ source, bare, fault: { at } }: BrokenCode): Reading[] {
  const [heading, name, assigned] =
    /^(?:local +)?(?:function +(\w+)|(\w+) *= *function\b)/.exec(bare.slice(at)) ?? [];
  if (!heading || !new RegExp(`\\b${name ?? assigned}\\b`).test(bare.slice(0, at))) return [];
  const blocks = blocksOf(bare);
  const helper = blocks.find(({ from }) => at <= from && from < at + heading.length);
  const answer = [...bare.slice(0, at).matchAll(/^[ \t]*return\b/gm)].findLast(
    (found) => around(blocks, found.index + found[0].length)[0] === around(blocks, at)[0],
  );
  if (!helper || !answer || bare.slice(lineStart(bare, at), at).trim()) return [];

  const endOfLine = (from: number): number => from + source.slice(from).search(/$/m);
  const [from, to] = [endOfLine(bare.slice(0, at).trimEnd().length), endOfLine(helper.end)];
  if (bare.slice(helper.end + 3, to).trim()) return [];
  // A comment straight above the `return` stays with it.
  const above = source
    .slice(0, answer.index)
    .replace(/(?:^[ \t]*--(?!.*[[\]]=*[[\]]).*\n)+$(?![^])/m, '');
  return [
    {
      from: at,
      to: at + heading.length,
      cause: `\`${name ?? assigned}\` is defined after a \`return\`. A \`return\` must be the last line of its block.`,
      action: 'Move the function above the `return`',
      edits: [
        insertion(above.length, `${source.slice(from, to).replace(/^\s*\n/, '')}\n`),
        { from, to, insert: '' },
      ],
      isProgress: true,
    },
  ];
}
