import { parseArgs } from 'node:util';
import {
  countShown,
  describeCount,
  ownProblems,
  worstFirst,
  worstOf,
  type Checked,
} from '../engine/check-up.ts';
import type { PreviewInput, Problem } from '../preview.ts';
import { countOf, failureProblem } from '../engine/problem.ts';
import { guardedRun } from './guarded-run.ts';
import { readFilters, readText, receiveStandardInput } from './input-files.ts';
import { appSettings, RUN_HELP, RUN_OPTIONS, WORKER } from './run-options.ts';
import { asLines, problemLine, safeLines, UsageError } from './terminal.ts';

const HELP = `Usage: simpletask-lua-guide check TODO --filters FILE [options]

Runs every saved filter on the file TODO. Prints one line for each filter, with
the worst first. All problems go to standard error.
One file may be -, which means standard input.

${RUN_HELP}
  --json            Prints an array of { name, shown, problems }, in the
                    file's order
  -h, --help        Shows this

Exits with 1 if a filter has an error. Exits with 2 if the command is wrong or
a file cannot be read.`;

/** A filter whose worker had to be ended must not stop the rest. */
async function check(name: string, input: PreviewInput): Promise<Checked<Problem>> {
  try {
    const result = await guardedRun(WORKER, input);
    return { name, shown: countShown(result), problems: result.problems };
  } catch (failure) {
    return { name, shown: 0, problems: [failureProblem((failure as Error).message)] };
  }
}

/** The verdict is on all that the filter meets, and the counts are of its own problems. */
function summary(checked: Checked, problems: Problem[]): string {
  const isOwnFault = worstOf(checked) === worstOf({ problems }) || worstOf(checked) === 'note';
  const counts = (['error', 'warning', 'note'] as const).flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count > 0 ? countOf(count, severity) : [];
  });
  return `${(worstOf(checked) ?? 'ok').replace('note', 'ok').padEnd(8)}${checked.name}: ${[describeCount(checked), ...counts].join(', ')}${isOwnFault ? '' : ' (see the config)'}`;
}

export async function checkCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: RUN_OPTIONS, allowPositionals: true });
  if (values.help) return console.log(HELP);
  if (positionals.length !== 1 || values.filters === undefined)
    throw new UsageError(
      'check needs one todo.txt and --filters. See: simpletask-lua-guide help check',
    );

  await receiveStandardInput([positionals[0], values.config, values.filters]);
  const filters = readFilters(values.filters);
  if (filters.length === 0) console.error(`${safeLines(values.filters)} has no filters.`);
  const input = {
    todo: readText(positionals[0]),
    config: values.config === undefined ? undefined : readText(values.config),
    now: values.now,
    timeZone: values['time-zone'],
    app: appSettings(values.off),
  };
  const { problems: shared } = await check('', input);
  if (shared[0]?.rule === 'bad-input') throw new UsageError(shared[0].message);
  const checked: Checked<Problem>[] = [];
  for (const [name, filter] of filters) checked.push(await check(name, { ...input, filter }));

  process.stderr.write(asLines(shared.map(problemLine)));
  if (values.json) console.log(safeLines(JSON.stringify(checked, null, 2)));
  else
    for (const one of worstFirst(checked)) {
      const own = ownProblems(one.problems, shared);
      process.stdout.write(asLines([summary(one, own)]));
      process.stderr.write(asLines(own.map((problem) => `        ${problemLine(problem)}`)));
    }
  if ([...checked, { problems: shared }].some((one) => worstOf(one) === 'error'))
    process.exitCode = 1;
}
