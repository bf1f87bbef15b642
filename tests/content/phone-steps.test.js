import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { build } from '../../src/lib/builder/build.ts';
import { tidy } from '../../src/lib/builder/condition.ts';
import { writeQuery } from '../../src/lib/builder/query/write-query.ts';
import { SWITCHES } from '../../src/lib/engine/simpletask/filter.ts';
import { SORT_KEYS } from '../../src/lib/engine/simpletask/sort-keys.ts';
import { exampleInput } from '../../src/lib/guide/example.ts';
import { pasteActions, WIDGET_ACTIONS } from '../../src/lib/guide/phone/actions.ts';
import { deliveryOf } from '../../src/lib/guide/phone/delivery.ts';
import { stepsAsText } from '../../src/lib/guide/phone/steps-as-text.ts';
import { fillRecipe } from '../../src/lib/guide/recipe.ts';
import { preview } from '../../src/lib/preview.ts';
import { clock, condition, look, tasksAround } from '../builder/arbitraries.js';
import { App } from './phone-model.js';
import { outcome } from './recipe-runs.js';

const holds = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { seed: 20260317, numRuns });

const KEYS = Object.keys(SORT_KEYS);
const lines = (...names) => fc.subarray(names, { maxLength: 2 }).map((some) => some.join('\n'));
const flags = (keys) => Object.fromEntries(keys.map((key) => [key, fc.boolean()]));
const anyFilter = fc.record({
  CONTEXTS: lines('home', 'phone', '-'),
  PROJECTS: lines('kitchen', '-'),
  PRIORITIES: lines('A', 'B', '-'),
  ...flags(['CONTEXTSnot', 'PROJECTSnot', 'PRIORITIESnot', 'USE_SCRIPT', ...Object.keys(SWITCHES)]),
  query: fc.constantFrom('', '', 'the'),
  SORTS: fc
    .tuple(
      fc.shuffledSubarray(KEYS, { minLength: KEYS.length }),
      fc.array(fc.constantFrom('+', '-'), { minLength: KEYS.length, maxLength: KEYS.length }),
    )
    .map(([keys, signs]) => keys.map((key, index) => `${signs[index]}!${key}`).join('\n')),
  LUASCRIPT: fc.constantFrom(
    '',
    'function onFilter(t, f, e) return f.due end',
    'function onSort(t, f, e) return t:reverse() end',
    'function onDisplay(t, f, e) return t end',
  ),
});

const followed = (start, delivery) =>
  new App({ filter: start, config: '' }).follow(pasteActions(delivery));

/** `page` is the input of the page's own run. */
function expectSameList(start, delivery, page, rows = preview(page).rows) {
  const app = followed(start, delivery);
  expect(preview({ ...page, script: undefined, ...app.input }).rows).toEqual(rows);
  expect(app.saved.get('present')).toEqual(start);
  expect(app.saved.get('new')).toEqual(app.filter);
  expect(app.follow(WIDGET_ACTIONS).widget).toEqual(app.filter);
}

const recipes = readRecipes().map((recipe) => ({ ...recipe, code: fillRecipe(recipe) }));

test.each(recipes.filter(({ target }) => target === 'script'))(
  'from any filter, the steps give the list of the recipe $id',
  (recipe) => {
    const page = exampleInput(recipe);
    const { rows } = preview(page);
    holds(8, anyFilter, (start) => expectSameList(start, deliveryOf(recipe), page, rows));
  },
);

test.each(recipes.filter(({ target }) => target === 'config'))(
  'the steps for the recipe $id add to the config, and leave the filter as it is',
  (recipe) => {
    const page = exampleInput(recipe);
    const [filter] = fc.sample(anyFilter, { seed: 1, numRuns: 1 });
    const app = new App({ filter, config: 'mine = 1 -- no line break' });
    app.follow(pasteActions(deliveryOf(recipe)));
    expect(app.filter).toBe(filter);
    expect(outcome(preview({ ...page, config: app.config }))).toEqual(outcome(preview(page)));
  },
);

const scene = clock.chain(({ today, time, timeZone }) =>
  tasksAround(today).map((tasks) => ({
    todo: tasks.map(({ line }) => line).join('\n'),
    now: `${today}T${time}`,
    timeZone,
  })),
);

test('from any filter, the steps give the list of any view', () => {
  const query = fc.oneof(
    fc.constant(''),
    condition.map((group) => writeQuery(tidy(group))),
  );
  holds(80, anyFilter, query, look, scene, (start, text, rest, given) => {
    const { built } = build({ ...rest, query: text });
    fc.pre(built !== undefined);
    const { script, filter, config } = built;
    const delivery = { script, filter, config };
    expectSameList(start, delivery, { ...given, ...delivery, app: rest.app });
  });
});

test('from any filter, the steps give any other, with its ticks and search', () => {
  holds(200, anyFilter, anyFilter, (start, filter) => {
    const page = exampleInput({ code: filter.LUASCRIPT, target: 'script', filter });
    expectSameList(start, { filter }, page);
  });
});

test.each(['clear', 'script', 'sort', 'switches', 'ticks', 'search', 'pickAgain'])(
  'without the step %s, some filter gives another list',
  (skipped) => {
    const pairs = fc.sample(fc.tuple(anyFilter, anyFilter), { seed: 20260317, numRuns: 300 });
    const differs = ([start, filter]) => {
      const page = exampleInput({ code: filter.LUASCRIPT, target: 'script', filter });
      const actions = pasteActions({ filter }).filter(({ kind }) => kind !== skipped);
      const app = new App({ filter: start, config: '' }).follow(actions);
      const { rows } = preview({ ...page, script: undefined, ...app.input });
      return !isDeepStrictEqual(rows, preview(page).rows);
    };
    expect(pairs.some(differs)).toBe(true);
  },
);

const actionOf = (kind, delivery) => pasteActions(delivery).find((one) => one.kind === kind);

test('no step asks for what cannot change the list', () => {
  const boxes = (delivery) => Object.keys(actionOf('switches', delivery).ticked);
  const rows = 'function onDisplay(t) return t end';
  expect(boxes({ script: rows })).toEqual([
    'HIDECOMPLETED',
    'HIDEFUTURE',
    'HIDEHIDDEN',
    'HIDECREATEDATE',
  ]);
  expect(boxes({ script: `--[[\n${rows}\n]]` })).toContain('HIDELISTS');
  expect(boxes({ script: '', filter: { HIDEFUTURE: true } })).toContain('CREATEISTHRESHOLD');
  expect(actionOf('sort', { filter: { SORTS: '-!by_prio' } }).top).toEqual([
    { key: 'by_prio', reversed: true },
    { key: 'file_order', reversed: false },
  ]);
  expect(actionOf('pickAgain', { script: 'function onSort() end' })).toBeUndefined();
});

test('the words give the state to reach, and say when onSort is late', () => {
  const text = stepsAsText({
    script: 'function onSort(t) return t end',
    filter: { SORTS: '+!by_lua\n-!by_due_date', HIDECOMPLETED: true, CONTEXTS: 'home' },
  }).join('\n');
  expect(text).toContain('in this order: “Lua Script”, “Due Date”, “File Order (unsorted)”.');
  expect(text).toContain(
    'The arrow of “Due Date” must point up. The other arrows must point down.',
  );
  expect(text).toContain('“Show completed tasks” is not ticked');
  expect(text).toContain('Open the first tab, “List” or “Context”. Tick “home”.');
  expect(text).toContain('pick this filter twice');
});

test('a script that shares its order with the config block is not called late', () => {
  const delivery = deliveryOf(recipes.find(({ id }) => id === 'by-urgency'));
  expect(actionOf('config', delivery).code).toContain('luaGuide');
  expect(actionOf('pickAgain', delivery).onSortIn).toBe('config');
});
