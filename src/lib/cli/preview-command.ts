import { parseArgs } from 'node:util';
import { sortsByLua } from '../guide/outcome.ts';
import type { PreviewResult, Row } from '../preview.ts';
import { SORT_LAG } from '../engine/simpletask/sort-lag.ts';
import { dateWords } from '../engine/simpletask/date-words.ts';
import { guardedRun } from './guarded-run.ts';
import { readFilter, readText, receiveStandardInput } from './input-files.ts';
import { appSettings, RUN_HELP, RUN_OPTIONS, WORKER } from './run-options.ts';
import { asLines, problemLine, safeLines, UsageError } from './terminal.ts';

const HELP = `Usage: simpletask-lua-guide preview TODO [options]

Prints the task list that Simpletask would show for the file TODO. Problems go
to standard error. So does the text from print, toast and log.
One file may be -, which means standard input.

  --script FILE     A filter's script
${RUN_HELP}
  --filter NAME     The saved filter to use
  --add TASK        A new task, which goes through onAdd. Can be repeated
  --json            Prints the whole result as JSON
  -h, --help        Shows this

Exits with 1 if a Lua error or a limit stops the script. Exits with 2 if the
command is wrong or a file cannot be read.`;

const OPTIONS = {
  ...RUN_OPTIONS,
  script: { type: 'string' },
  filter: { type: 'string' },
  add: { type: 'string', multiple: true },
} as const;

function describeRow(row: Row, today: string): string {
  if ('heading' in row) return `${row.heading} (${row.count})`;
  const { due, threshold } = dateWords(row, today);
  const dates = [due, threshold].filter(Boolean).join(', ');
  return `  [${row.completed ? 'x' : ' '}] ${row.text}${dates && `  (${dates})`}`;
}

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
      'preview needs exactly one todo.txt. See: simpletask-lua-guide help preview',
    );
  if (values.filter !== undefined && values.filters === undefined)
    throw new UsageError('--filter needs --filters, the file that has the filter');

  await receiveStandardInput([positionals[0], values.script, values.config, values.filters]);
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
  const result = await guardedRun(WORKER, input);
  const { problems } = result;
  if (problems[0]?.rule === 'bad-input') throw new UsageError(problems[0].message);

  if (values.json) console.log(safeLines(JSON.stringify(result, null, 2)));
  else print(result);
  process.stderr.write(asLines(problems.map(problemLine)));
  if (sortsByLua(input, result)) console.error(`note: ${SORT_LAG}`);
  if (problems.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}
