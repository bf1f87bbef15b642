import { describe, expect, test } from 'vitest';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { fieldError, fillRecipe, THEMES } from '../../src/lib/guide/recipe.ts';
import { ORACLES } from './date-oracles.ts';
import {
  checkAwkward,
  checkExport,
  checkExtremes,
  checkFreshClock,
  checkStated,
} from './recipe-checks.js';
import { checkDates } from './recipe-date-check.js';
import { checkRefresh, checkSettings } from './recipe-day-check.js';
import { checkPlainText, isTyped } from './recipe-field-check.js';
import { checkRows } from './recipe-row-check.js';
import { callbacksOf } from './recipe-runs.js';

const WIDEST_LINE = 42;
const USES_DATES = /\bos\.|\bf\.(due|threshold|completiondate)\b|\be\.(due|t)\b/;
const CHAPTERS_WITH_RECIPES =
  'first-filter tables fields sets functions dates patterns grouping sorting-display config'.split(
    ' ',
  );
const CHAPTERS = [...CHAPTERS_WITH_RECIPES, 'nil-dots-nesting', 'troubleshooting'];

const recipes = readRecipes();

describe('the cookbook', () => {
  test('has a recipe for every theme and for every chapter that needs one', () => {
    expect(new Set(recipes.map(({ theme }) => theme))).toEqual(new Set(Object.keys(THEMES)));
    const named = recipes.flatMap(({ chapters }) => chapters);
    expect(named).toEqual(expect.arrayContaining(CHAPTERS_WITH_RECIPES));
    expect(CHAPTERS).toEqual(expect.arrayContaining(named));
  });

  test('has an oracle for each dated recipe and for no other', () => {
    const dated = recipes.filter((recipe) => recipe.dated).map(({ id }) => id);
    expect(Object.keys(ORACLES).sort()).toEqual(dated.sort());
  });

  test('uses onSort, which lags, only where no built-in key gives the order', () => {
    const sorting = recipes.filter((recipe) => callbacksOf(recipe).includes('onSort'));
    expect(sorting.map(({ id }) => id).sort()).toEqual([
      'by-urgency',
      'group-by-all-lists',
      'hide-blocked',
      'no-next-action',
      'no-priority-in-middle',
      'only-finished',
      'own-tag-order',
      'pin-a-list',
      'undated-first',
    ]);
  });
});

for (const recipe of recipes) {
  describe(recipe.id, () => {
    test('has a valid field for each gap in its code, and fits a phone', () => {
      const gaps = [...recipe.code.matchAll(/\{\{(\w+)\}\}/g)].map(([, name]) => name);
      expect(gaps).toEqual(recipe.fields.map(({ name }) => name));
      expect(recipe.fields.filter((field) => fieldError(field, field.default))).toEqual([]);
      const lines = fillRecipe(recipe).split('\n');
      expect(lines.filter(({ length }) => length > WIDEST_LINE)).toEqual([]);
    });

    test('gives what it states', () => checkStated(recipe));
    test('copes with awkward tasks, moments and key orders', () => checkAwkward(recipe));
    test('copes with every choice and with its least and most', () => checkExtremes(recipe));
    test('gives the same as an imported filter', () => checkExport(recipe));
    test('copes with each of the app’s settings, on and off', () => checkSettings(recipe));
    test('gives the same at the next refresh', () => checkRefresh(recipe));

    if (callbacksOf(recipe).includes('onDisplay'))
      test('changes the app’s own row only as it promises', () => checkRows(recipe));

    for (const field of recipe.fields.filter(isTyped))
      test(`takes ${field.name} as plain text`, () => checkPlainText(recipe, field));

    if (recipe.target === 'config')
      test('reads no clock at start-up', () => checkFreshClock(recipe));

    if (recipe.dated) test('agrees with a separate calculation', () => checkDates(recipe));
    else
      test('needs no date calculation', () => {
        expect(recipe.code).not.toMatch(USES_DATES);
      });
  });
}
