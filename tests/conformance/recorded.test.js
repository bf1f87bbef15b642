import { expect, test } from 'vitest';
import { preview } from '../../src/lib/preview.ts';
import { RECORDED } from '../support/recorded.js';

test('every recorded case is read', () => {
  expect(RECORDED).toHaveLength(410);
});

test.each(RECORDED)('$name', ({ input, check }) => {
  check(preview(input));
});
