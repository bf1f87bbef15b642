/** The words and the fix for each kind of error that Lua raises. */
import { shorten } from '../../../shorten.ts';
import type { Code } from '../../../code/code.ts';
import type { Culprit, Fault } from '../../../lua/fault.ts';
import type { Span } from '../../../lua/tree.ts';
import type { TypeName } from '../../../lua/value.ts';
import { CALLBACKS } from '../../../simpletask/callback-facts.ts';
import type { Failure } from '../../../simpletask/callbacks.ts';
import { fixOf } from '../../edits.ts';
import { Lookup } from '../../lookup.ts';
import type { Finding } from '../../rule.ts';

type Told = Pick<Finding, 'cause' | 'remedy' | 'lesson' | 'fix'> & { span?: Span };

const A_VALUE: Record<TypeName, string> = {
  nil: '`nil`',
  boolean: '`true` or `false`',
  number: 'a number',
  string: 'text',
  table: 'a table',
  function: 'a function',
  thread: 'a coroutine',
  userdata: 'a Java object',
};

/** Library functions of other Lua versions, by their last name. */
const NOT_ON_THE_PHONE = [
  'move',
  'getn',
  'maxn',
  'pack',
  'unpack',
  'type',
  'tointeger',
  'log10',
  'ult',
  'isyieldable',
];

const DATE_CODE_STAND_INS: Record<string, string> = {
  '%F': '%Y-%m-%d',
  '%T': '%H:%M:%S',
  '%R': '%H:%M',
  '%D': '%m/%d/%y',
  '%h': '%b',
  '%e': '%d',
  '%k': '%H',
};

export function effectOf({ during }: Failure): string {
  if (during === 'script')
    return 'The app stops loading the script here, and shows no error. It uses only the code above this line.';
  if (during === 'config')
    return 'The app shows a short “Lua error” message. It uses only the code above this line.';
  return `The app hides this error in \`${during}\` and ${CALLBACKS[during].onError}.`;
}

function spanOf(code: Code, { site }: Fault, { name, origin }: Culprit): Span | undefined {
  const key = name ?? (origin instanceof Lookup ? String(origin.key) : undefined);
  const onLine = (span: Span): boolean => code.place(span)?.line === site?.line;
  return code.near(
    site,
    (node) =>
      (node.type === 'Identifier'
        ? 'isLocal' in node && node.name === key
        : code.keyOf(node) === key) &&
      key !== undefined &&
      onLine(node),
  );
}

function nilRemedy({ origin }: Culprit, name: string): string {
  if (!(origin instanceof Lookup) || origin.subject === 'globals')
    return `Check that ${name} is not \`nil\` before you use it.`;
  return `Not every task has \`${origin.expression}\`. Test it first, as in \`if ${origin.expression} then\`, or give a default with \`or\`.`;
}

function tellCulprit(code: Code, fault: Extract<Fault, { culprit: Culprit }>): Told {
  const { culprit } = fault;
  const span = spanOf(code, fault, culprit);
  const name = span ? `\`${shorten(code.text(span))}\`` : 'the value';
  const is = `${span ? name : 'A value here'} is ${A_VALUE[culprit.type]}`;
  const told = (cause: string, remedy: string): Told => ({
    cause,
    span,
    remedy:
      culprit.type === 'nil'
        ? nilRemedy(culprit, name)
        : culprit.type === 'function'
          ? 'To use a function’s result, call it: put `()` after its name.'
          : remedy,
  });

  switch (fault.kind) {
    case 'index':
      return told(`${is}, so Lua cannot look up a key in it.`, 'Only a table has keys.');
    case 'arithmetic':
      return told(
        `${is}, so Lua cannot calculate with it.`,
        'Use a number, such as `f.due` or the result of `tonumber(...)`. To join text, use `..`, not `+`.',
      );
    case 'concatenate':
      return told(`${is}, so \`..\` cannot join it.`, 'Only text and numbers can be joined.');
    case 'length':
      return told(`${is}, which has no length.`, '`#` works on text and tables.');
    case 'compare':
      return told(
        `${is}, which cannot be compared with ${A_VALUE[fault.other]}.`,
        'Compare numbers with numbers and text with text. `tonumber(...)` changes text to a number.',
      );
    case 'argument': {
      const flag =
        fault.name === 'string.find' &&
        fault.position === 3 &&
        culprit.type === 'boolean' &&
        code.near(fault.site, (node) => code.text(node) === 'true');
      if (flag)
        return {
          cause:
            'The third argument of `find` is the position to start at. The `true` for plain text must be the fourth.',
          remedy: 'Write `1, true`.',
          span: code.call(fault.site, 'find'),
          fix: code.replace(flag, '1, true'),
        };
      const method = fault.name.replace(/.*\./, '');
      const call = code.call(fault.site, method);
      return {
        ...told(
          `\`${fault.name}\` needs ${fault.wanted} and got ${A_VALUE[culprit.type]}.`,
          `Look at argument ${fault.position}.`,
        ),
        span: call,
      };
    }
    case 'call': {
      const cause = `${is}, not a function, so it cannot be called.`;
      if (culprit.type === 'table')
        return {
          cause,
          span,
          remedy: 'Square brackets look up a key. Parentheses call a function.',
        };
      const isForeign = culprit.type === 'nil' && NOT_ON_THE_PHONE.includes(culprit.name ?? '');
      return {
        cause,
        span,
        remedy: isForeign
          ? 'Other versions of Lua have it, but the Lua on the phone does not.'
          : 'Check the spelling. The function must be defined before this line runs.',
      };
    }
  }
}

function tellDateCode(code: Code, { site }: Fault, unknown: string): Told {
  const standIn = DATE_CODE_STAND_INS[unknown];
  const formats = code.all('StringLiteral').filter((node) => code.text(node).includes(unknown));
  const weekdays = formats.flatMap(({ parent }) =>
    parent && /^os\.date\(.%u["']/.test(code.text(parent)) ? parent : [],
  );
  const edits = formats.map((node) =>
    code.edit(
      node,
      code.text(node).replace(/%[^]/g, (found) => (found === unknown ? standIn : found)),
    ),
  );
  return {
    cause: `\`os.date\` on the phone does not have the code \`${unknown}\`.`,
    remedy: standIn
      ? `Write \`${standIn}\` instead.`
      : 'Use a code that the phone has, such as `%d` or `%m`.',
    span: code.near(site, (node) => formats.some((format) => format === node)),
    lesson: 'reference/lua-on-the-phone/#date-formats',
    fix:
      standIn && edits.length > 0
        ? { label: `Change to \`${standIn}\``, edits }
        : fixOf(
            'Calculate the number from `%w`',
            weekdays.map((call) =>
              code.edit(call, `tostring((${code.text(call).replace('%u', '%w')} + 6) % 7 + 1)`),
            ),
          ),
  };
}

export function tellFault(code: Code, fault: Fault): Told {
  if ('culprit' in fault) return tellCulprit(code, fault);
  const { kind, detail } = fault;
  if (kind === 'date-format') return tellDateCode(code, fault, detail);
  if (kind === 'raised')
    return {
      cause: `The code stopped with this error: “${shorten(detail)}”.`,
      remedy: 'Look at the code before this `error` or `assert`.',
      span: code.call(fault.site, 'error', 'assert'),
    };
  if (kind === 'pattern') {
    const span = code.call(fault.site, 'find', 'match', 'gmatch', 'gsub');
    return {
      cause: `Lua cannot read this pattern: ${detail}.`,
      remedy:
        'Put `%` before a special character, or look for plain text with `text:find(word, 1, true)`.',
      span,
    };
  }
  if (detail.startsWith('table index'))
    return {
      cause: 'A key cannot be `nil` or NaN.',
      remedy: 'Test the key before you use it.',
    };
  const [refusal, instead] = detail.split('; use ');
  return {
    cause: `Lua cannot do this: ${refusal}.`,
    remedy: instead ? `Use ${instead}.` : 'Check the values that this line uses.',
  };
}

/** `theme = "dark"`, where the app wants a function that returns it. */
export function asFunction(code: Code, name: string): Told['fix'] {
  const statement = code.assignments(name)[0]?.parent;
  const value = statement?.children.length === 2 && !name.startsWith('on') && statement.children[1];
  return value
    ? fixOf(
        'Make it a function',
        code.edit(statement, `function ${name}()\n  return ${code.text(value)}\nend`),
      )
    : undefined;
}
