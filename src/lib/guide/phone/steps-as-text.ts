import { pasteActions } from './actions.ts';
import type { Delivery } from './delivery.ts';
import { plainText } from './sentence.ts';
import { wordsFor } from './step-words.ts';
import { describeTab } from './tab-words.ts';

/** The steps for a terminal, one a line. The Other tab needs its labels, which a page would draw. */
export const stepsAsText = (delivery: Delivery): string[] =>
  pasteActions(delivery).map((action, index) => {
    const { title, sentences } = wordsFor(action);
    const lines = sentences.map(plainText);
    const text = action.kind === 'switches' ? [lines[0], describeTab(action)] : lines;
    return `${index + 1}. ${title}. ${text.join(' ')}`;
  });
