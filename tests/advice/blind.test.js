/** Model-written mistakes and correct look-alikes, made without sight of the rules. docs/fidelity.md has their figures. */
import { expect, test } from 'vitest';
import { preview } from '../../src/lib/preview.ts';
import { BLIND_CASES } from '../support/blind.js';

/** Look-alikes that are rightly flagged: on the phone `%p` does not match `[`. */
const OTHERWISE = [
  'escaping-helper',
  'escaped-by-helper',
  'config-helper-escapes-brackets',
  'k2-helper-escapes-pattern',
];

test('mistakes are caught and correct scripts are left alone, but for the known few', () => {
  const wrong = BLIND_CASES.filter(({ advice, input }) => {
    const remarks = preview(input).problems.filter(
      ({ severity }) => advice === 'noticed' || severity !== 'note',
    );
    return remarks.length > 0 === (advice === 'none');
  });
  expect(BLIND_CASES).toHaveLength(880);
  expect(wrong.map(({ name }) => name)).toEqual(OTHERWISE);
});
