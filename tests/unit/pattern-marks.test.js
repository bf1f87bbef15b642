import { expect, test } from 'vitest';
import { markPattern } from '../../src/lib/build/pattern-marks.ts';

const drawn = (...args) =>
  markPattern(...args)
    .map(({ isMatch, pieces }) => {
      const inside = pieces.map(({ text, capture }) => (capture ? `{${capture}${text}}` : text));
      return isMatch ? `<${inside.join('')}>` : inside.join('');
    })
    .join('');

test.each([
  ['Buy 12 eggs, 6 buns', '%d+', false, 'Buy <12> eggs, 6 buns'],
  ['Buy 12 eggs, 6 buns', '%d+', true, 'Buy <12> eggs, <6> buns'],
  ['Buy eggs', '%d+', false, 'Buy eggs'],
  ['aaa', '^a', true, '<a>aa'],
  ['ab', 'x*', false, '<>ab'],
  ['Café 🌱 a=a!', '(%a)=(%a)', false, 'Café 🌱 <{1a}={2a}>!'],
  ['(A) Go', '%((.)%)', false, '<({1A})> Go'],
  ['Go (a (b)) c', '(%b())', false, 'Go <{1(a (b))}> c'],
  ['Go (a)', '[(]([^%])]+)', false, 'Go <({1a}>)'],
])('%s with %s', (text, pattern, all, marked) => {
  expect(drawn(text, pattern, all)).toBe(marked);
});

test.each([
  ['Go', '[G'],
  ['Go', '((G)o)'],
  ['é', '.'],
])('refuses %s with %s', (text, pattern) => {
  expect(() => markPattern(text, pattern)).toThrow(pattern);
});
