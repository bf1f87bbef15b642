import { expect, test } from 'vitest';
import { tooNewInScript, tooNewInStyles } from '../../src/lib/build/browser-floor.ts';

test.each([
  '.a { & b { color: red } }',
  '.a { @media print { color: red } }',
  '.a { grid-template-columns: subgrid }',
  '.a { height: calc(100svh - 1rem) }',
  '.a { color: color-mix(in srgb, red, blue) }',
])('the styles %s are too new', (css) => expect(tooNewInStyles(css)).toHaveLength(1));

test.each([
  'list.toSorted()',
  'Object.groupBy(list, key)',
  'map.keys().map(String)',
  '/[a--b]/v',
  'new Worker(url, { type: "module" })',
])('the script %s is too new', (code) => expect(tooNewInScript(code)).toHaveLength(1));

test('what the oldest browsers have, or can do without, passes', () => {
  expect(
    tooNewInStyles('@layer x { @media print { .a { height: 100vh; height: 100svh } } }'),
  ).toEqual([]);
  expect(tooNewInScript('class A { #b = list.findLast(x)?.at(-1) }')).toEqual([]);
});
