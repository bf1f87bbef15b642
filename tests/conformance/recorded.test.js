import { expect, test } from 'vitest';
import { preview } from '../../src/lib/preview.ts';
import { afterFixes, RECORDED } from '../support/recorded.js';

test('every recorded case is read', () => {
  expect(RECORDED).toHaveLength(713);
});

test.each(RECORDED)('$name', ({ input, check }) => {
  check(preview(input));
});

test('the fixes end in the list that was meant, and three mistakes in four have one', () => {
  const cases = RECORDED.filter(({ meant }) => meant);
  const fixed = cases.filter(({ name, input, mustFix, checkFixed }) => {
    const result = afterFixes(input, preview);
    if (mustFix) expect(result, `a fix for ${name}`).toBeDefined();
    if (result) expect(() => checkFixed(result), name).not.toThrow();
    return result;
  });
  expect(fixed.length / cases.length).toBeGreaterThanOrEqual(0.75);
});
