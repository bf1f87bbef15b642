import { parseArgs } from 'node:util';
import { buildFilter } from '../builder/build.ts';
import type { QueryProblem } from '../builder/query/refusal.ts';
import { HEADINGS, type Headings } from '../builder/view.ts';
import { writeSavedFilters } from '../engine/simpletask/filter-export.ts';
import { describeSettings, readSettings, type SavedFilter } from '../engine/simpletask/filter.ts';
import { SORT_LAG } from '../engine/simpletask/sort-lag.ts';
import { activeSorts, describeDragging } from '../engine/simpletask/sort-order.ts';
import { safeLine, safeLines, UsageError } from './terminal.ts';

const HELP = `Usage: simpletask-lua-guide build QUERY [options]

Prints the script for a query such as "@home and due <= 7d". The view in plain
words, and what else to set in the app, go to standard error.

  --group-by NAME   ${HEADINGS.join(', ')},
                    or an extension's key with its colon, such as who:
  --name NAME       The filter's name in the JSON. Default: the query
  --json            Prints a saved_filters.txt
  -h, --help        Shows this

Exits with 2 after a refused query or a wrong call.`;

const OPTIONS = {
  'group-by': { type: 'string' },
  name: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function headings(name = 'none'): Headings {
  const known = HEADINGS.find((choice) => choice === name);
  if (known) return known;
  if (/.:$/.test(name)) return { extension: name.slice(0, -1) };
  throw new UsageError(
    `--group-by knows ${HEADINGS.join(', ')}, or an extension with its colon, such as “${name}:”`,
  );
}

function refusal(query: string, { message, from, to }: QueryProblem): UsageError {
  return new UsageError(
    to > from
      ? `at character ${from + 1}, “${query.slice(from, Math.min(to, from + 40))}”: ${message}`
      : message,
  );
}

function stillToSet(filter: SavedFilter): string[] {
  const settings = readSettings(filter);
  const dragging = describeDragging(settings.sorts);
  return [
    ...(dragging ? [`On the Sort tab, drag to the top: ${dragging}.`] : []),
    ...describeSettings(settings),
    ...(activeSorts(settings.sorts).some(({ key }) => key === 'by_lua') ? [SORT_LAG] : []),
  ];
}

export function buildCommand(given: string[]): void {
  // A query may start with a minus, as in -@home, and is then no option.
  const isQuery = (arg: string, index: number): boolean =>
    /^-(?!-|h$)./.test(arg) && !/^--(?:name|group-by)$/.test(given[index - 1] ?? '');
  const args = given.filter((arg, index) => !isQuery(arg, index));
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(HELP);
  const queries = [...given.filter(isQuery), ...positionals];
  if (queries.length !== 1)
    throw new UsageError(
      'build needs exactly one query, in quotes. See: simpletask-lua-guide build --help',
    );

  const [query] = queries;
  const {
    filter,
    reading = '',
    problems,
  } = buildFilter({ query, groupBy: headings(values['group-by']) });
  if (!filter) throw refusal(query, problems[0]);
  const name = values.name ?? (query.trim() || 'Open tasks');
  process.stdout.write(
    values.json ? safeLines(writeSavedFilters([[name, filter]])) : (filter.LUASCRIPT ?? ''),
  );
  console.error(
    [safeLines(reading), ...(values.json ? [] : stillToSet(filter).map(safeLine))].join('\n'),
  );
}
