import { layoutShift } from '../browser/loading.js';
import { FILES, gzipKilobytes, LESSONS } from '../support/built-site.js';
import { manyTasks } from '../support/many-tasks.js';
import { median, report, reportSpread } from './measuring.js';
import { chooseFile, closeAll, open, timeUntil } from './pages.js';
import { builder, exerciseChecks, explanations, largeFiles, slowConnection } from './tools.js';

async function weights() {
  const lessons = [];
  // The heaviest lessons are among the longest. `npm test` holds every one to the targets.
  const longest = LESSONS.toSorted((a, b) => gzipKilobytes([b]) - gzipKilobytes([a])).slice(0, 8);
  for (const path of [...longest, 'learn/fields/']) {
    const { page, scripts } = await open(path);
    lessons.push({
      scripts: gzipKilobytes(scripts),
      html: gzipKilobytes([path]),
      shift: await layoutShift(page),
    });
    await page.close();
  }
  const most = (measure) => Math.max(...lessons.map((lesson) => lesson[measure]));
  report('JavaScript of a lesson, untouched', most('scripts'), 'kB', { atMost: 60 });
  report('HTML of the heaviest lesson', most('html'), 'kB', { atMost: 50 });
  report('layout shift of a lesson', most('shift'), '', { atMost: 0.02 });
}

async function editing() {
  const taps = [];
  const keys = [];
  for (let visit = 0; visit < 5; visit++) {
    const { page, scripts } = await open('');
    const block = page.locator('.block').first();
    scripts.length = 0;
    taps.push(
      await timeUntil(page, 'pointerdown', '.cm-focused', () =>
        block.locator('.line').nth(1).tap(),
      ),
    );
    await page.waitForTimeout(1000);
    // Code that is back to the original would need no run.
    await page.keyboard.press('Home');
    await page.keyboard.type(' ');
    await page.waitForSelector('.block[data-runs="1"]');
    await page.keyboard.press('End');
    // Turns `phone` into `phones` and back, which empties the list and fills it.
    for (let runs = 2; runs <= 7; runs++) {
      keys.push(
        await timeUntil(page, 'keydown', `.block[data-runs="${runs}"]`, () =>
          page.keyboard.press(runs % 2 ? 'Backspace' : 's'),
        ),
      );
      await page.waitForTimeout(200);
    }
    if (visit === 0) {
      const isEngine = (path) => path.includes('/worker-');
      report('the engine', gzipKilobytes(scripts.filter(isEngine)), 'kB', { atMost: 155 });
      report('the engine with all its parts', gzipKilobytes(FILES.filter(isEngine)), 'kB');
      report('the editor', gzipKilobytes(scripts.filter((path) => !isEngine(path))), 'kB', {
        atMost: 130,
      });
    }
    await page.close();
  }
  report('first tap to a working editor, median of 5', median(taps), 'ms');
  report('first tap to a working editor, slowest', Math.max(...taps), 'ms', { atMost: 1000 });
  reportSpread('last key to the new result', keys, 200);
}

async function longTasksOfAVisit() {
  const { page } = await open('playground/');
  const tab = (name) => page.getByRole('tab', { name }).tap();
  const settle = () => page.waitForSelector('.workbench[aria-busy="false"]');
  await tab('Files');
  await chooseFile(page, 0, manyTasks(10_000));
  await page.getByRole('button', { name: 'OK' }).tap();
  await settle();

  const type = async (name, text) => {
    await tab(name);
    await page.locator('.panel.current .cm-line').first().tap();
    await page.keyboard.type(text, { delay: 120 });
  };
  const steps = {
    'typing in the script': () => type('Script', ' --[[ a remark ]] '),
    'opening and typing in todo.txt': () => type('Tasks', ' more words '),
    'scrolling the list': async () => {
      await tab('Result');
      await page.locator('.long-list').first().hover();
      for (const pixels of [...Array(20).fill(300), 100_000, 100_000, -50_000]) {
        await page.mouse.wheel(0, pixels);
        await page.waitForTimeout(100);
      }
    },
    'changing the filter': async () => {
      await tab('Filter');
      await page.getByLabel('home').tap();
    },
  };
  await page.evaluate(() => {
    window.durations = [];
    new PerformanceObserver((list) =>
      window.durations.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' });
  });
  const longest = {};
  for (const [name, step] of Object.entries(steps)) {
    await step();
    await settle();
    await page.waitForTimeout(300);
    // The browser reports only tasks of 50 ms or more.
    longest[name] = await page.evaluate(() => Math.max(0, ...window.durations.splice(0)));
  }
  await page.close();
  return longest;
}

async function longTasks() {
  const visits = [];
  while (visits.length < 5) visits.push(await longTasksOfAVisit());
  for (const name of Object.keys(visits[0])) {
    const longest = median(visits.map((visit) => visit[name]));
    report(`longest task, 10,000 tasks: ${name}`, longest, 'ms', { atMost: 100 });
  }
}

try {
  await weights();
  await editing();
  await builder();
  await explanations();
  await exerciseChecks();
  await largeFiles();
  await slowConnection();
  await longTasks();
} finally {
  await closeAll();
}
