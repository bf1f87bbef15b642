import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { buildExample } from '../../src/lib/build/build-example.ts';
import { findFences } from '../../src/lib/build/fences.ts';
import { brokenLinks } from '../../src/lib/build/links.ts';
import { parsePage } from '../../src/lib/build/site-files.ts';
import { carryOver, fieldError, fillRecipe } from '../../src/lib/guide/recipe.ts';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const fencesIn = (markdown) => findFences(unified().use(remarkParse).parse(markdown), 'page.mdx');
const build = async (markdown) =>
  Promise.all(fencesIn(markdown).map((found) => buildExample(found.example, found)));

describe('a block fails the build, naming file and line,', () => {
  test.each([
    [
      'with an error that it does not declare',
      fence('lua', 'print(1 + nil)'),
      /^page\.mdx:3: the block raises runtime-error/,
    ],
    [
      'with a warning that it does not declare',
      fence('lua', 'print(nme)'),
      /^page\.mdx:3: the block raises undefined-global/,
    ],
    [
      'with a note that it does not declare',
      fence('lua', 'math.random()'),
      /^page\.mdx:3: the block raises differs-on-phone/,
    ],
    ['with an unknown setting', fence('lua off=uuid', ''), /^page\.mdx:3: bad fence options/],
    [
      'without one that it declares',
      fence('lua expect=nil-text', 'print(1)'),
      /^page\.mdx:3: the block declares nil-text/,
    ],
    [
      'with an unknown option',
      fence('lua srot=by_prio', ''),
      /^page\.mdx:3: bad fence options.*srot/s,
    ],
    ['with an unknown sort key', fence('lua sort=by_size', ''), /^page\.mdx:3: .*not a sort key/s],
    [
      'with a config that is not there',
      fence('lua uses=helpers', ''),
      /^page\.mdx:3: no config block/,
    ],
  ])('%s', async (_, block, message) => {
    await expect(build(`Text.\n\n${block}`)).rejects.toThrow(message);
  });
});

test('a block takes its tasks and config from the fences above it, and markup in it stays text', async () => {
  const markdown =
    fence('lua config id=h', 'function yes() return true end') +
    fence('todo', '<i>a</i>') +
    fence('lua uses=h', 'function onFilter() return yes() and "<b>" end');
  const [, { outcome, html }] = await build(markdown);
  expect(outcome.list.rows.first).toMatchObject([{ heading: 'None' }, { text: '<i>a</i>' }]);
  expect(html).toContain('&lt;b>');
});

test('a block keeps its id when the page around it changes', () => {
  const [before] = fencesIn(`Old words.\n\n${fence('lua', 'print(1)')}`);
  const [, after, twin] = fencesIn(
    `# New\n\n${fence('lua', 'print(0)')}Other words.\n\n${fence('lua', 'print(1)').repeat(2)}`,
  );
  expect(after.id).toBe(before.id);
  expect(twin.id).not.toBe(before.id);
});

test('the link check finds a missing page, a missing anchor and a link outside the base', () => {
  const links = ['/g/a/#x', '../a/', '/g/b/', '/g/a/#y', '/a/', 'https://example.org/'];
  const pages = new Map([
    [
      'a/index.html',
      parsePage(`<p id="x">${links.map((link) => `<a href="${link}"></a>`).join('')}`),
    ],
  ]);
  expect(
    brokenLinks(['a/index.html'], pages, '/g/').map((fault) => fault.split(' ').at(-1)),
  ).toEqual(['/g/b/', '/g/a/#y', '/a/']);
});

describe('recipe fields', () => {
  const days = { name: 'n', type: 'number', min: 1, max: 9, default: '7' };
  const recipe = {
    code: 'local n = {{n}}\nlocal on = {{on}}',
    fields: [days, { name: 'on', type: 'lists', default: 'a' }],
  };

  test('drop one sign and quote the rest', () => {
    expect(fillRecipe(recipe, { n: '3', on: '@home, @@x "\\' })).toBe(
      'local n = 3\nlocal on = { "home", "@x", "\\"\\\\" }',
    );
  });

  test('a wrong value is named, and the default stands in', () => {
    expect(fieldError(days, '1 end')).toMatch(/from 1 to 9/);
    expect(fillRecipe(recipe, { n: '1 end' })).toContain('local n = 7');
  });

  test('a change is carried into edited code, unless that line was edited', () => {
    expect(carryOver('-- mine\nn = 1', 'n = 1', 'n = 2')).toBe('-- mine\nn = 2');
    expect(carryOver('n = 1 + 1', 'n = 1', 'n = 2')).toBeUndefined();
  });
});
