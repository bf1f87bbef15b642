/** The parts of a view besides its query: recorded wishes, the config's block, and views of the first release. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SAMPLE_NOW, SAMPLE_TODO, SAMPLE_ZONE } from '../../src/content/sample.ts';
import { build } from '../../src/lib/builder/build.ts';
import { reopen } from '../../src/lib/builder/comment.ts';
import { builderPath, viewInLink } from '../../src/lib/builder/link.ts';
import { run } from '../../src/lib/engine/run.ts';
import { readSettings } from '../../src/lib/engine/simpletask/filter.ts';
import { refresh } from '../../src/lib/engine/simpletask/refresh.ts';
import { readTask } from '../../src/lib/engine/todotxt/task.ts';
import { preview } from '../../src/lib/preview.ts';
import { complaints } from '../support/running.js';

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
const linesOf = ({ rows }) => rows.flatMap(({ line }) => line ?? []);
const rising = (numbers) => numbers.toSorted((a, b) => a - b);

function inputOf(view, input) {
  const { filter, config } = build(view).built;
  return { ...input, filter, config: [input.config, config].filter(Boolean).join('\n') };
}

const { defaults, lists, cases } = read('../conformance/wishes.json');

test.each(cases.filter(({ view }) => view))('the wish $view', (wish) => {
  const { view, input, lines, ranks, headings } = wish;
  const todo = lists[input.todo].join('\n');
  const result = preview(inputOf(view, { ...defaults, ...input, todo }));
  expect(rising(linesOf(result))).toEqual(rising(lines));
  expect(complaints(result)).toEqual([]);
  const ranked = ranks && linesOf(result).map((line) => ranks[line - 1]);
  if (ranked) expect(ranked).toEqual(rising(ranked));
  if (headings)
    expect(result.rows.flatMap(({ heading }) => heading ?? [])).toEqual(
      headings.map((pattern) => expect.stringMatching(pattern)),
    );
});

describe('the block in the config', () => {
  const todo = 'Paint dep:buy\nBuy id:buy\n(A) Nap';
  const HIDE = { query: '', blocked: 'hide' };

  test.each([
    [HIDE, [3, 2]],
    [{ query: '', order: [{ by: 'urgency' }], limit: { first: 1 } }, [3]],
  ])('gives the right list at the first pick of %j', (view, lines) => {
    const { reruns } = run(inputOf(view, { todo })).finished;
    expect(linesOf(reruns.run({ sorting: 'first-pick' }).screen)).toEqual(lines);
    expect(build(view).built.isOrderLate).toBe(false);
  });

  test('makes the scope that the app needs for its first sort', () => {
    const config = `${build(HIDE).built.config} print(mainui.onSort == onSort)`;
    expect(preview({ todo, config }).printed).toBe('true\n');
  });

  test('is asked for with a toast, and nothing is blocked without it', () => {
    const result = preview({ todo, filter: build(HIDE).built.filter });
    expect(rising(linesOf(result))).toEqual([1, 2, 3]);
    expect(result.toasts).toEqual([expect.stringContaining('Lua config')]);
  });

  test('can be pasted twice, and leaves the order to a reader’s own onSort', () => {
    const { config: block, filter } = build(HIDE).built;
    const config = `function onSort(t, f) return f.text end\n${block}${block}`;
    expect(linesOf(preview({ todo, config, filter }))).toEqual([3, 2]);
    expect(linesOf(preview({ todo, config, filter: { SORTS: 'by_lua' } }))).toEqual([2, 3, 1]);
  });

  test('forgets the notes that another filter left', () => {
    const { config, filter } = build(HIDE).built;
    const input = { todo, config, script: '', filter: { SORTS: 'by_lua' } };
    const { screen, callbacks } = run(input).finished;
    refresh({ ...screen, settings: readSettings(input.filter, '') }, callbacks);
    const tasks = ['Paint dep:buy', 'x Buy id:buy'].map((line, at) => readTask(line, at + 1));
    const later = refresh({ ...screen, tasks, settings: readSettings(filter) }, callbacks);
    expect(linesOf(later)).toEqual([1]);
  });
});

// The file holds the output of the first release's own code.
test.each(read('version-1-views.json'))('opens as in version 1: $view.query', (old) => {
  const { view, link, script, rows } = old;
  expect(reopen(script)).toEqual({ view, isEdited: false });
  expect(viewInLink(link.slice(link.indexOf('#')))).toEqual(view);
  expect(builderPath(view)).toBe(link);
  const sample = { todo: SAMPLE_TODO, now: SAMPLE_NOW, timeZone: SAMPLE_ZONE, app: view.app };
  const now = preview(inputOf(view, sample)).rows;
  expect(now.map(({ heading, line, text }) => heading ?? `${line} ${text}`)).toEqual(rows);
});

test('a view that version 1 would misread is stored as version 2', () => {
  const view = { query: '', blocked: 'hide' };
  expect(builderPath(view)).toContain('#v2=');
  expect(build(view).built.script).toContain('-- view 2 ');
});

test.each([
  { blocked: true },
  { total: 'two words' },
  { order: [{ by: 'urgency' }, { by: 'soonest' }] },
])('%j is refused by the name of its key', (part) => {
  expect(build({ query: '', ...part }).problem.message).toContain(`\`${Object.keys(part)[0]}\``);
});
