/** The builder, explanations, exercises, the check-up, a large file and a slow connection. */
import { readExercises } from '../../src/lib/build/exercises.ts';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { checkAnswer } from '../../src/lib/guide/exercises/check.ts';
import { fillRecipe, recipeFilter } from '../../src/lib/guide/recipe.ts';
import { writeSavedFilters } from '../../src/lib/engine/simpletask/filter-export.ts';
import { editBlock } from '../browser/fixtures.js';
import { gzipKilobytes, LESSONS, readBuilt } from '../support/built-site.js';
import { manyTasks } from '../support/many-tasks.js';
import { median, report, reportSpread } from './measuring.js';
import { chooseFile, nextRunOf, open, timeUntil } from './pages.js';

const VISITS = 5;

export async function builder() {
  const lesson = await open('learn/tables/');
  await lesson.page.close();
  const { page, scripts } = await open('builder/');
  // The editor comes after the engine, and on a busy machine the network is idle between them.
  await page.waitForSelector('.cm-content');
  const own = scripts.filter(
    (path) => !lesson.scripts.includes(path) && !/\/(worker|editor)[-.]/.test(path),
  );
  report('JavaScript that the builder adds', gzipKilobytes(own), 'kB', { atMost: 50 });

  const beforeTouch = scripts.length;
  await page.locator('.query-line .code').tap();
  await page.waitForSelector('.cm-focused');
  await page.waitForTimeout(1000);
  const beforeHints = scripts.length;
  report('JavaScript that the first touch adds', gzipKilobytes(scripts.slice(beforeTouch)), 'kB');
  await page.keyboard.insertText('@phone');
  await page.waitForTimeout(1000);
  report(
    'JavaScript that hints add at the first key',
    gzipKilobytes(scripts.slice(beforeHints)),
    'kB',
    { atMost: 15, knownUpTo: 19 },
  );

  const [keys, hints, counts, taps] = [[], [], [], []];
  for (let turn = 0; turn < 40; turn++) {
    keys.push(
      await timeUntil(page, 'keydown', await nextRunOf(page, '.builder'), () =>
        page.keyboard.press(turn % 2 ? 'Backspace' : 's'),
      ),
    );
    await page.waitForTimeout(200);
  }

  // Each digit makes another wish, so each hint is new and must be counted afresh.
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText('phone tasks due in 1 days');
  for (let left = 0; left < ' days'.length; left++) await page.keyboard.press('ArrowLeft');
  await page.waitForSelector('.offer');
  for (let turn = 0; turn < 80; turn++) {
    const isCounted = turn >= 40;
    await page
      .locator('.offer')
      .evaluateAll((all) => all.forEach((old) => old.classList.add('old')));
    (isCounted ? counts : hints).push(
      await timeUntil(
        page,
        'keydown',
        `.offer:not(.old${isCounted ? ', [aria-busy=true]' : ''})`,
        () => page.keyboard.press(turn % 2 ? 'Backspace' : '2'),
      ),
    );
    await page.waitForTimeout(200);
  }

  await page.locator('.offer').first().tap();
  await page.locator('.summaries button').first().tap();
  await page.waitForTimeout(1000);
  for (let turn = 0; turn < 20; turn++) {
    const choice = page.getByRole('button', {
      name: turn % 2 ? 'By priority' : 'By tag (project)',
    });
    taps.push(
      await timeUntil(page, 'pointerup', await nextRunOf(page, '.builder'), () => choice.tap()),
    );
    await page.waitForTimeout(200);
  }
  reportSpread('builder, a key to its result', keys, 200);
  reportSpread('builder, a key to its hint', hints, 200);
  reportSpread('builder, a key to its hint’s count of tasks', counts, 200);
  reportSpread('builder, a tap to its result', taps, 200);
  await page.close();
}

async function signs() {
  const times = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const { page } = await open('');
    times.push(
      await timeUntil(page, 'pointerup', '.task-details', () =>
        page.locator('.task').first().tap(),
      ),
    );
    await page.close();
  }
  return times;
}

export async function explanations() {
  const [cold, first, later] = [[], [], []];
  for (let visit = 0; visit < 2 * VISITS; visit++) {
    const { page } = await open('');
    const isCold = visit % 2 === 0;
    if (!isCold)
      await page
        .locator('h1')
        .tap()
        .then(() => page.waitForTimeout(1000));
    for (let turn = 0; turn < 4; turn++) {
      const tap = () =>
        page
          .locator('.task')
          .nth(turn % 3)
          .tap();
      (turn ? later : isCold ? cold : first).push(
        await timeUntil(page, 'pointerup', '.task-details .sentence', tap),
      );
      await tap();
    }
    await page.close();
  }
  report('a task to its explanation, as the first touch of the page', median(cold), 'ms', {
    atMost: 300,
  });
  report('the same touch, to the sign that it is coming', median(await signs()), 'ms', {
    atMost: 200,
  });
  report('a task to its explanation, after an earlier touch', median(first), 'ms', { atMost: 200 });
  reportSpread('a later tap on a task to its explanation', later, 200);
}

/** A right answer meets every trial, so it is the slowest to check. */
export async function exerciseChecks() {
  const slowestInNode = readExercises()
    .map(({ id, exercise }) => {
      const started = performance.now();
      checkAnswer({ ...exercise, code: exercise.solution });
      return { id, solution: exercise.solution, time: performance.now() - started };
    })
    .toSorted((a, b) => b.time - a.time)
    .slice(0, VISITS);
  const times = [];
  for (const { id, solution } of slowestInNode) {
    const selector = `[data-block="${id}"]`;
    const { page } = await open(
      LESSONS.find((path) => readBuilt(path).includes(selector.slice(1, -1))),
    );
    const block = page.locator(selector);
    await editBlock(block, solution);
    await page.waitForSelector(`${selector}:not([data-runs="0"])`);
    times.push(
      await timeUntil(page, 'pointerup', `${selector} .verdict.passed`, () =>
        block.getByRole('button', { name: 'Check my answer' }).tap(),
      ),
    );
    await page.close();
  }
  report('checking an answer, the slowest exercise', Math.max(...times), 'ms', { atMost: 2000 });
}

export async function largeFiles() {
  const recipes = readRecipes()
    .filter(({ target }) => target === 'script')
    .filter((_, index) => index % 2 === 0 || index < 2);
  const filters = writeSavedFilters(
    recipes
      .slice(0, 20)
      .map((recipe) => [recipe.id, recipeFilter({ ...recipe, code: fillRecipe(recipe) })]),
  );
  const [opening, checking] = [[], []];
  for (let visit = 0; visit < VISITS; visit++) {
    const { page } = await open('playground/');
    await page.getByRole('tab', { name: 'Files' }).tap();
    const openTasks = async (count) =>
      timeUntil(page, 'change', await nextRunOf(page, '.workbench'), () =>
        chooseFile(page, 0, manyTasks(count)),
      );
    opening.push(await openTasks(10_000));
    await openTasks(2000);
    checking.push(
      await timeUntil(page, 'change', '.check-up [role=status] strong', () =>
        chooseFile(page, 2, filters),
      ),
    );
    await page.getByText('Checked 20 filters').waitFor();
    await page.close();
  }
  report('opening 10,000 tasks, to the result', median(opening), 'ms', { atMost: 1000 });
  report('importing 20 filters on 2,000 tasks, to their check-up', median(checking), 'ms', {
    atMost: 2000,
  });
}

export async function slowConnection() {
  const times = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const { page } = await open('', { isSlow: true });
    times.push(
      await timeUntil(page, 'pointerdown', '.block[data-runs="1"]', async () => {
        await page.locator('.line').nth(1).tap();
        await page.waitForSelector('.cm-focused');
        await page.keyboard.press('s');
      }),
    );
    await page.close();
  }
  report('on a slow connection, first tap to first new result', median(times), 'ms', {
    atMost: 2500,
  });
}
