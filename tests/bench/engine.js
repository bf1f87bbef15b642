import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { preview } from 'simpletask-lua-guide';
import { BUSY_LOOPS, RUNAWAYS } from '../support/runaways.js';
import { median, medianTimes, report } from './measuring.js';
import { fengariBinding, parsedArguments, wasmoonBinding } from './plain-bindings.js';
import { inputFor, SCRIPT } from './workload.js';

const alone = (...args) =>
  JSON.parse(
    execFileSync(process.execPath, [
      fileURLToPath(new URL('one-run.js', import.meta.url)),
      ...args,
    ]),
  );

let edits = 0;
/** The engine remembers the last file, so a first run needs one that differs. */
const firstRun = (input) => preview({ ...input, todo: `${input.todo}\nTask ${edits++}` });
const rerun = (input) => preview({ ...input, script: `${input.script} -- ${edits++}` });

async function againstPlainBindings() {
  const input = inputFor(10_000);
  const tasks = parsedArguments(input.todo);
  const bindings = {
    tables: await wasmoonBinding(SCRIPT, false),
    proxies: await wasmoonBinding(SCRIPT, true),
    fengari: fengariBinding(SCRIPT),
  };
  const texts = preview(input)
    .rows.flatMap(({ text }) => text ?? [])
    .sort();
  for (const binding of Object.values(bindings)) assert.deepEqual(binding(tasks).sort(), texts);

  const contenders = Object.entries(bindings).map(([name, binding]) => [
    name,
    () => binding(tasks),
  ]);
  const times = medianTimes(
    // The second leaves the file read, as the key before would have.
    {
      preview: () => firstRun(input),
      reading: () => preview(input),
      rerun: () => rerun(input),
      ...Object.fromEntries(contenders),
    },
    { warmUps: 2, rounds: 7 },
  );
  report('preview, 10,000 tasks', times.preview, 'ms');
  report('a rerun after an edit to the script', times.rerun, 'ms');
  report('plain wasmoon, with tables', times.tables, 'ms');
  report('plain wasmoon, with proxies', times.proxies, 'ms');
  report('plain Fengari', times.fengari, 'ms');
  report(
    'preview against the faster wasmoon',
    Math.min(times.tables, times.proxies) / times.preview,
    'times faster',
    { atLeast: 4 },
  );
  report(
    'a rerun against the faster wasmoon',
    Math.min(times.tables, times.proxies) / times.rerun,
    'times faster',
    { atLeast: 8 },
  );
}

function scaling() {
  const [small, large] = [inputFor(10_000), inputFor(100_000)];
  // Ten small runs a turn, so that each side pays for the same share of garbage collection.
  const tenSmall = () => Array.from({ length: 10 }, () => void firstRun(small));
  const times = medianTimes({ tenSmall, large: () => firstRun(large) }, { warmUps: 1, rounds: 7 });
  report('preview, 100,000 tasks', times.large, 'ms');
  report('100,000 tasks against 10,000', times.large / (times.tenSmall / 10), 'times as long', {
    atMost: 11,
  });
}

function runaways() {
  const runs = [...RUNAWAYS, ...BUSY_LOOPS].map(({ name, script }) => {
    const three = [1, 2, 3].map(() => alone('script', script));
    const middle = (measure) => median(three.map((one) => one[measure]));
    return { name, milliseconds: middle('milliseconds'), megabytes: middle('megabytes') };
  });
  const worst = (measure) => runs.toSorted((a, b) => b[measure] - a[measure])[0];
  report(`slowest stop (${worst('milliseconds').name})`, worst('milliseconds').milliseconds, 'ms', {
    atMost: 2000,
  });
  report(`most memory (${worst('megabytes').name})`, worst('megabytes').megabytes, 'MB', {
    atMost: 1000,
  });
}

// First, because on Linux a child's peak memory starts from its parent's.
report('peak memory of the process, 100,000 tasks', alone('tasks', '100000').megabytes, 'MB', {
  atMost: 500,
});
runaways();
await againstPlainBindings();
scaling();
