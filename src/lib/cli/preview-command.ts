import { parseArgs } from 'node:util';
import { sortsByLua } from '../guide/outcome.ts';
import type { PreviewResult, Row } from '../preview.ts';
import { APP_SETTING_NAMES, APP_SETTINGS, type AppSettings } from '../simpletask/app-settings.ts';
import { SORT_LAG } from '../simpletask/sort-lag.ts';
import { dateWords } from '../simpletask/date-words.ts';
import { guardedRun } from './guarded-run.ts';
import { readFilter, readText } from './input-files.ts';
import { safeLine, safeLines, UsageError } from './terminal.ts';

const HELP = `Usage: simpletask-lua-guide preview TODO [options]

Prints the list that Simpletask would show for the file TODO. Problems, and
whatever the script prints, toasts or logs, go to standard error.

  --script FILE     A filter's script
  --config FILE     The Lua config
  --filters FILE    A saved_filters.txt
  --filter NAME     The filter in it to use
  --now ISO         Such as 2026-03-11T10:30. Default: the clock
  --time-zone NAME  Such as Europe/Amsterdam. Default: the local zone
  --add TASK        A new task, passed through onAdd. May be repeated
  --off SETTING     Turns one of the app's settings off. May be repeated:
                    datestamp, caseSensitiveSort or datesOnOwnLine
  --json            Prints the whole result as JSON
  -h, --help        Shows this

Exits with 1 after a Lua error or a limit, and with 2 after a wrong call or an
unreadable file.`;

const text = { type: 'string' } as const;
const OPTIONS = {
  script: text,
  config: text,
  filters: text,
  filter: text,
  now: text,
  'time-zone': text,
  add: { type: 'string', multiple: true },
  off: { type: 'string', multiple: true },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function describeRow(row: Row, today: string): string {
  if ('heading' in row) return `${row.heading} (${row.count})`;
  const { due, threshold } = dateWords(row, today);
  const dates = [due, threshold].filter(Boolean).join(', ');
  return `  [${row.completed ? 'x' : ' '}] ${row.text}${dates && `  (${dates})`}`;
}

function appSettings(off: string[] = []): AppSettings {
  const unknown = off.find((name) => !Object.hasOwn(APP_SETTINGS, name));
  if (unknown !== undefined)
    throw new UsageError(`--off knows ${APP_SETTING_NAMES.join(', ')}, not “${unknown}”`);
  return Object.fromEntries(off.map((name) => [name, false]));
}

const asLines = (lines: string[]): string => lines.map((line) => `${safeLine(line)}\n`).join('');

function print({
  rows,
  printed,
  toasts,
  logs,
  added,
  theme,
  textSize,
  today,
}: PreviewResult): void {
  const look = Object.entries({ theme, 'text size': textSize }).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${value}`,
  );
  process.stdout.write(asLines(rows.map((row) => describeRow(row, today))));
  process.stderr.write(
    safeLines(printed) +
      asLines([
        ...toasts.map((toast) => `toast: ${toast}`),
        ...logs.map((log) => `log: ${log}`),
        ...added.map((line) => `saved as: ${line}`),
        ...look,
      ]),
  );
}

export async function previewCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(HELP);
  if (positionals.length !== 1)
    throw new UsageError(
      'preview needs exactly one todo.txt. See: simpletask-lua-guide preview --help',
    );
  if (values.filter !== undefined && values.filters === undefined)
    throw new UsageError('--filter needs --filters, the file that holds it');

  const optional = (path: string | undefined): string | undefined =>
    path === undefined ? undefined : readText(path);
  const input = {
    todo: readText(positionals[0]),
    script: optional(values.script),
    config: optional(values.config),
    filter: values.filters === undefined ? undefined : readFilter(values.filters, values.filter),
    now: values.now,
    timeZone: values['time-zone'],
    add: values.add,
    app: appSettings(values.off),
  };
  const result = await guardedRun(new URL('./preview-worker.js', import.meta.url), input);
  const { problems } = result;
  if (problems[0]?.rule === 'bad-input') throw new UsageError(problems[0].message);

  if (values.json) console.log(safeLines(JSON.stringify(result, null, 2)));
  else print(result);
  process.stderr.write(
    asLines(problems.map(({ severity, rule, message }) => `${severity}: ${message} [${rule}]`)),
  );
  if (sortsByLua(input, result)) console.error(`note: ${SORT_LAG}`);
  if (problems.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}
