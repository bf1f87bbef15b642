import { expect, test } from 'vitest';
import { afterFixes } from '../support/recorded.js';
import { complaints, onSample } from '../support/running.js';
import { CHATBOT_CASES } from './chatbot-cases.js';

const outcome = ({ rows, added, theme }) => ({ rows, added, theme });

test.each(CHATBOT_CASES)('the fixes give the list that was meant: %j', (broken, meant) => {
  const fixed = afterFixes(broken, onSample);
  expect(fixed && complaints(fixed)).toEqual([]);
  expect(outcome(fixed)).toEqual(outcome(onSample(meant)));
});
