/** What JavaScript, Python and newer versions of Lua allow, and the Lua on the phone does not. */
import { luaString } from '../../lua/literals.ts';
import type { BrokenCode, Reading, TextEdit } from './broken-code.ts';
import type { Habit } from './habit.ts';

const FOREIGN = '{} comes from another programming language, and is not Lua.';
const NEWER = 'The Lua on the phone does not have {}.';
const BRACKETS = String.raw`\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\)`;
/** A name, number, string or call. The bound keeps the search from being quadratic. */
const VALUE = String.raw`(?<![\w.])(?:[\w#]|[.:](?=\w)|" *"|' *'|${BRACKETS}|\[[^\]\n]*\]){1,80}`;
const REST = String.raw`(\S.*?)(?= *(?:;|\bend\b|\belse\b|$))`;

const withValues = (pattern: string): RegExp => new RegExp(pattern.replaceAll('VALUE', VALUE));
const foreign = (pattern: RegExp, lua: Habit['lua'], local?: true): Habit => ({
  pattern,
  cause: FOREIGN,
  lua,
  local,
});
const comment = (pattern: RegExp, lua: Habit['lua'], local?: true): Habit => ({
  pattern,
  cause: 'This comment is in the style of another programming language.',
  action: 'Start the comment with `--`',
  lua,
  local,
});
const bracketed = (value: string): string =>
  / /.test(value.replace(/".*?"/g, '')) ? `(${value})` : value;

function membership(_: string, item: string, not: string, whole: string): string {
  const test = /^(?:t|\w*\.?(?:text|line)|.*lower\(\))$/.test(whole)
    ? `${whole}:find(${item}, 1, true)`
    : /^[[({]/.test(whole)
      ? `(${whole
          .slice(1, -1)
          .split(/, */)
          .map((one) => `${item} == ${one}`)
          .join(' or ')})`
      : `${whole}[${item}]`;
  return not ? `not ${test}` : test;
}

const joined = (template: string): string =>
  template
    .split(/\$?\{(.*?)\}/)
    .flatMap((part, index) => (index % 2 ? bracketed(part) : part ? luaString(part) : []))
    .join(' .. ');

export const FOREIGN_HABITS: Habit[] = [
  comment(/(?<=^[ \t]*)(?:\/\/|#(?![\w(]))/, '--'),
  comment(/\/\*([^]*?)\*\//, (_, text) => `--[[${text}]]`),
  foreign(
    /!==?|<>|≠|~==|=!(?= )|\bnot ?=+|(?<=[\w)\]] )(?<!(?:and|or|if|return) )not(?= +["'\d])/,
    '~=',
  ),
  foreign(/===/, '=='),
  foreign(
    /(?:(?:const|let|var|local) )?(\w+) = (\([\w, ]*\)) =>(?= *\{)/,
    (_, name, list) => `function ${name}${list}`,
  ),
  foreign(
    /^(?:(?:const|let|var|local) )?(\w+) = (?:\(([\w, ]*)\)|(\w+)) => *([^{\s].*?);?$/,
    (_, name, list, one, value) => `function ${name}(${list || one})\n  return ${value}\nend`,
  ),
  foreign(
    new RegExp(
      `(?<=\\w\\()(?:\\(([\\w, ]*)\\) =>|(\\w+) =>|lambda (\\w+):) *((?:[^(){\\n]|${BRACKETS})+)(?=\\))`,
    ),
    (_, list, one, other, value) => `function(${list || one || other}) return ${value} end`,
  ),
  foreign(/\?\.(?=[a-z])/, '.'),
  {
    ...foreign(
      /\bfor *\((?:let|var|int|local)? *(\w+) *= *0; *\1 *< *([^;=\n]+); *\1\+\+\)/,
      (_, name, count) => `for ${name} = 1, ${count}`,
    ),
    // Lua counts from 1, which is the same only where the number is used as a position.
    applies: (bare, [found, name]) =>
      !new RegExp(`(?<!\\[)\\b${name}\\b`).test(bare.replace(found, '')),
  },
  foreign(/(?<=(?<![=~]= *)(?:" *"|' *') )[&.](?= )|(?<= )[&.](?= ["'])/, '..'),
  foreign(/=<|≤/, '<='),
  foreign(/=>(?! *\{)|≥/, '>='),
  foreign(/ ?&& ?/, ' and '),
  foreign(/ ?(?:\|\||\?\?) ?/, ' or '),
  foreign(/!(?!=) ?/, 'not '),
  foreign(/\*\*/, '^'),
  foreign(/\bels?if\b/, 'elseif'),
  foreign(/\bend ?(?:if|for|while|function)\b(?= *$)|(?<=^\s*)(?:fi|done)(?= *$)/, 'end'),
  foreign(/\b(?:var|let|const)(?= +\w+ *[=,;\n])/, 'local'),
  foreign(/\b(?:def|func|fun|fn)(?= +\w+ *\()/, 'function'),
  foreign(/\bis not\b/, '~=', true),
  foreign(/\b(?:is|equals)\b/, '==', true),
  foreign(withValues('(VALUE) (?:contains|has|includes) (VALUE)'), (found, whole, item) =>
    membership(found, item, '', whole),
  ),
  foreign(
    /(?<=function \w+)\((\w+: *\w[^()]*)\)(?: *(?::|->) *\w+\??)?/,
    (_, list) => `(${list.replace(/: *[^,]+/g, '')})`,
  ),
  foreign(
    withValues('(?<=return |= )(VALUE) if (.+?) else (?=\\S)'),
    (_, value, test) => `${/ or /.test(test) ? `(${test})` : test} and ${value} or `,
  ),
  foreign(
    /(?<=^[ \t]*(?:(if|elseif)|(for|while)|else|function)\b.*):(?= *$| +return)/,
    (_, test, loop) => (test ? ' then' : loop ? ' do' : ''),
  ),
  foreign(/\bfor *\((?:const|let|var) (\w+) (of|in) (.*)\)/, (_, name, word, items) =>
    word === 'in' || /tags|lists/.test(items)
      ? `for ${name} in pairs(${items})`
      : `for _, ${name} in ipairs(${items})`,
  ),
  foreign(withValues('(?<!(?:for|,) +)(VALUE) (not )?in (VALUE|\\{.*?\\})'), membership, true),
  foreign(/(?<=(?:[=(,]|\breturn|\bin) *)\[(?!\[)([^[\]]*)\](?! *=)/, (_, items) => `{${items}}`),
  foreign(
    /(?<=[{,]\s*)(?:(\w+)|(" *"|' *')) ?:(?!\w+\()/,
    (_, name, text) => `${name || `[${text}]`} =`,
  ),
  foreign(/`( *)`/, (_, template) => joined(template) || '""'),
  foreign(
    withValues(`(VALUE) *([-+*/]|\\.\\.)= *${REST}`),
    (_, name, sign, value) =>
      `${name} = ${name} ${sign} ${/[+.]/.test(sign) && !/ (?:or|and) /.test(value) ? value : bracketed(value)}`,
  ),
  foreign(withValues('(VALUE)\\+\\+'), (_, name) => `${name} = ${name} + 1`),
  foreign(
    withValues(
      '(?<=return |[^=~<>]= |\\()((?:VALUE| [=~<>]=? | (?:and|or) |not )+) \\? ([^?\\n]+?) : ',
    ),
    (_, test, value) =>
      /^(?:false|nil)$/.test(value)
        ? `not (${test}) and `
        : `${/ or /.test(test) ? `(${test})` : test} and ${value} or `,
    true,
  ),
  {
    pattern: withValues(
      '(?<!\\w)(?!(?:then|do|end|else|true|false)\\b)((?:VALUE *[*/%] *){0,5}VALUE) *// *(VALUE)(?! +(?!(?:then|do|end|and|or)\\b)\\w)',
    ),
    cause: NEWER.replace('{}', '`//`'),
    lua: (_, left, right) => (/["']$/.test(left) ? undefined : `math.floor(${left} / ${right})`),
    // A word that the code has nowhere else is a comment.
    applies: (bare, [, , right]) =>
      !/^[a-z]\w*$/i.test(right) || bare.split(new RegExp(`\\b${right}\\b`)).length > 2,
    local: true,
  },
  comment(/\/\/|(?<= )#(?= )/, '--', true),
  { pattern: / ?<(?:const|close)>/, cause: NEWER, lua: '' },
  {
    pattern: / ?(?:<<|>>|[&|]|~(?!=)) ?(\d)?/,
    cause: NEWER,
    lua: (sign) => ({ '&': ' and ', '|': ' or ' })[sign.trim()],
    action: 'Use `and` or `or`. For bits, use the `bit32` functions',
    local: true,
  },
];

/** Blocks in `{` and `}`, told from tables by what stands before them. */
export function* readBraces({ source, bare }: BrokenCode): Generator<Reading> {
  const edits: TextEdit[] = [];
  const open: boolean[] = [];
  for (const match of bare.matchAll(/\s*\{|\}(?:\s*(else(?: *if)?)\b)?;?/g)) {
    const { index: from, 0: found, 1: next } = match;
    const to = from + found.length;
    if (found[0] === '}') {
      if (open.pop()) edits.push({ from, to, insert: next?.replace(/ /g, '') ?? 'end' });
      continue;
    }
    const line = bare.slice(bare.lastIndexOf('\n', from - 1) + 1, from);
    const word = line.match(/\b(?:function|if|elseif|else|for|while)\b/g)?.at(-1);
    const isBlock =
      !!word &&
      (/(?:\)|else)$/.test(line) ||
        (/^ *\r?\n/.test(bare.slice(to)) && !/(?:[=(,]|return|pairs|time|or|and)$/.test(line)));
    open.push(isBlock);
    if (!isBlock) continue;
    const opener = /if/.test(word) ? ' then' : /for|while/.test(word) ? ' do' : '';
    // A comment may stand between the condition and the brace.
    const comment = source.slice(from, to - 1).trimEnd();
    edits.push({ from, to, insert: (/\b(?:then|do)$/.test(line) ? '' : opener) + comment });
  }
  if (edits.length > 0)
    yield {
      from: edits[0].to - 1,
      to: edits[0].to,
      cause:
        'This code uses `{` and `}` around its blocks. Lua uses words, such as `then` and `end`.',
      action: 'Write the blocks with `then`, `do` and `end`',
      edits,
      isProgress: true,
    };
}
