import { parseArgs } from 'node:util';
import { buildFilter } from '../builder/build-filter.ts';
import type { Hint } from '../builder/hints/index.ts';
import { writeSavedFilters } from '../engine/simpletask/filter-export.ts';
import { stepsAsText } from '../guide/phone/steps-as-text.ts';
import { optionsFor, VIEW_HELP, VIEW_OPTIONS, viewFrom } from './build-options.ts';
import { readText, receiveStandardInput } from './input-files.ts';
import { asLines, safeLines, UsageError } from './terminal.ts';

const HELP = `Usage: simpletask-lua-guide build QUERY [options]

Prints the script for a query such as "@home and due <= 7d". Standard error gets
the view in plain words, the steps in the app, any block for the Lua config,
and hints, such as the query for "home tasks due this week".

${VIEW_HELP}
  --todo FILE       A todo.txt, or - for standard input. Hints then use its
                    lists, tags and keys
  --name NAME       The filter's name in the JSON. Default: the query
  --json            Prints a saved_filters.txt
  --config          Prints only the block for the Lua config
  -h, --help        Shows this

Exits with 2 if the query or the command is wrong.`;

const OPTIONS = {
  ...VIEW_OPTIONS,
  todo: { type: 'string' },
  name: { type: 'string' },
  json: { type: 'boolean' },
  config: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

const isOption = (name: string): name is keyof typeof OPTIONS => Object.hasOwn(OPTIONS, name);

/** A query or an order may start with a minus, as in -@home, and is then no option. */
function sorted(given: string[]): { args: string[]; queries: string[] } {
  const args: string[] = [];
  const queries: string[] = [];
  for (const [index, arg] of given.entries()) {
    const before = /^--(.*)/.exec(given[index - 1] ?? '')?.[1];
    if (!/^-(?!-|h$)./.test(arg) || before === '') args.push(arg);
    else if (before && isOption(before) && OPTIONS[before].type === 'string')
      args.push(`${args.pop()}=${arg}`);
    else queries.push(arg);
  }
  return { args, queries };
}

const inShellQuotes = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function offerLines({ query, view, reading }: Hint): string[] {
  if (query === undefined || !view) return [];
  return [`  Try: ${[inShellQuotes(query), ...optionsFor(view)].join(' ')}`, `       ${reading}`];
}

/** Offers that have one cause stand under one message. */
const hintLines = (hints: Hint[]): string[] =>
  hints.flatMap((hint, at) => [
    ...(hint.message === hints[at - 1]?.message ? [] : [`hint: ${hint.message}`]),
    ...offerLines(hint),
  ]);

function refusal(query: string, { message, from, to }: Hint): string {
  return to > from
    ? `at character ${from + 1}, “${query.slice(from, Math.min(to, from + 40))}”: ${message}`
    : message;
}

export async function buildCommand(given: string[]): Promise<void> {
  const { args, queries } = sorted(given);
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(HELP);
  queries.push(...positionals);
  if (queries.length !== 1)
    throw new UsageError(
      'build needs exactly one query, in quotes. See: simpletask-lua-guide help build',
    );
  if (values.json && values.config) throw new UsageError('Use --json or --config, not both');

  const [query] = queries;
  await receiveStandardInput([values.todo]);
  const todo = values.todo === undefined ? undefined : readText(values.todo);
  const {
    filter,
    config,
    reading = '',
    problems,
    hints,
  } = buildFilter(viewFrom(query, values), { todo });
  if (!filter)
    throw new UsageError(
      [refusal(query, problems[0]), ...offerLines(problems[0]).slice(0, 1)].join(''),
    );
  if (values.config) {
    if (config) return console.log(config);
    return console.error('This filter needs nothing in the Lua config.');
  }

  const name = values.name ?? (query.trim() || 'Open tasks');
  const script = filter.LUASCRIPT ?? '';
  process.stdout.write(values.json ? safeLines(writeSavedFilters([[name, filter]])) : script);
  process.stderr.write(
    asLines([
      ...reading.split('\n'),
      ...(values.json ? [] : stepsAsText({ script, filter, config })),
      ...(config
        ? [
            '',
            'Add this block to the Lua config, once. --config prints it alone.',
            '',
            ...config.split('\n'),
          ]
        : []),
      ...hintLines(hints),
    ]),
  );
}
