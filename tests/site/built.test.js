import { readFileSync } from 'node:fs';
import { preview } from 'simpletask-lua-guide';
import { expect, test } from 'vitest';
import { SAMPLE_NOW, SAMPLE_TODO, SAMPLE_ZONE } from '../../src/content/sample.ts';
import { TOPICS } from '../../src/content/topics.ts';
import { RULES } from '../../src/lib/engine/advice/rules/index.ts';
import { readCourse } from '../../src/lib/build/course.ts';
import { readExercises } from '../../src/lib/build/exercises.ts';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { filesIn } from '../../src/lib/build/site-files.ts';
import { FILES, PAGES, readBuilt } from '../support/built-site.js';
import { RECORDED } from '../support/recorded.js';

test('the bundled engine gives the recorded results', () => {
  for (const { input, check } of RECORDED) check(preview(input));
});

test('recipes.json has every recipe, ready for preview', () => {
  const published = JSON.parse(readBuilt('recipes.json'));
  expect(published.map(({ id }) => id)).toEqual(readRecipes().map(({ id }) => id));
  expect(published.length).toBeGreaterThanOrEqual(40);
  for (const { id, title, ...input } of published) {
    const { problems, callbacks } = preview({
      ...input,
      todo: SAMPLE_TODO,
      now: SAMPLE_NOW,
      timeZone: SAMPLE_ZONE,
    });
    expect(Object.keys(input), title).toEqual(['script', 'config', 'filter']);
    expect(callbacks, id).not.toEqual([]);
    expect(
      problems.filter(({ severity }) => severity !== 'note'),
      id,
    ).toEqual([]);
  }
});

test('every section that advice links to exists', () => {
  const source = filesIn('src/lib/engine/advice')
    .map((file) => readFileSync(`src/lib/engine/advice/${file}`, 'utf8'))
    .join('');
  const lessons = [...source.matchAll(/'((?:learn|reference)\/[^'#]*)#([^']*)'/g)];
  expect(lessons.length).toBeGreaterThan(RULES.length);
  expect(
    lessons
      .filter(
        ([, page, anchor]) =>
          !readBuilt(page).includes(`id="${anchor}"`) &&
          !readBuilt(page).includes(`"#${anchor}":"/`),
      )
      .map(([link]) => link),
  ).toEqual([]);
});

test('each of the thirteen chapters has two exercises or more, and each exercise is in one', () => {
  const placed = readCourse().map(({ lessons }) =>
    [
      ...lessons
        .map(({ page }) => readBuilt(page))
        .join('')
        .matchAll(/id="exercise-([^"]+)"/g),
    ].map(([, id]) => id),
  );
  expect(placed.map((ids) => ids.length >= 2)).toEqual(Array(13).fill(true));
  expect(placed.flat().sort()).toEqual(
    readExercises()
      .map(({ id }) => id)
      .sort(),
  );
});

test('recipes and their chapters link to each other', () => {
  for (const { id, chapters } of readRecipes()) {
    for (const chapter of chapters) {
      const { lessons } = readCourse().find((one) => one.id === chapter);
      expect(readBuilt(lessons.at(-1).page)).toContain(`href="/recipes/${id}/"`);
      expect(readBuilt(`recipes/${id}/`).split('To learn more')[1]).toContain(
        `href="/learn/${chapter}/"`,
      );
    }
  }
});

test('every page has a policy that names no other origin', () => {
  for (const page of PAGES) {
    const policy = /http-equiv="Content-Security-Policy" content="([^"]*)"/.exec(
      readBuilt(page),
    )[1];
    expect(policy).toMatch(
      /^default-src 'self'; script-src 'self' 'wasm-unsafe-eval'( 'sha256-[^']+')*;/,
    );
    expect(policy).not.toMatch(/https?:|\*/);
  }
});

test('the sitemap lists every page but the 404', () => {
  const listed = [...readBuilt('sitemap-0.xml').matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) =>
    new URL(url).pathname.slice(1),
  );
  expect(listed.sort()).toEqual(PAGES.filter((page) => page !== '404.html').sort());
});

test('no built file names the folder that it was built in', () => {
  expect(FILES.filter((file) => readBuilt(file).includes(`${process.cwd()}/`))).toEqual([]);
});

test.each(TOPICS)('the search’s “$title” leads to a page', ({ path }) => {
  const [page, fragment = ''] = path.split('#');
  expect(readBuilt(page)).toContain(/^[a-z-]+$/.test(fragment) ? `id="${fragment}"` : '<h1');
});
