import { expect, test } from 'vitest';
import { preview } from '../../src/lib/preview.ts';
import { afterFixes, RECORDED } from '../support/recorded.js';

test('every recorded case is read', () => {
  expect(RECORDED).toHaveLength(682);
});

test.each(RECORDED)('$name', ({ input, check }) => {
  check(preview(input));
});

test('taking every fix that is offered ends in the list that was meant', () => {
  const mended = RECORDED.filter(({ meant }) => meant).flatMap(({ name, input, checkMended }) => {
    const result = afterFixes(input, preview);
    if (result) expect(() => checkMended(result), name).not.toThrow();
    return result ?? [];
  });
  expect(mended.length).toBeGreaterThan(30);
});
