/** A question about what a block will give. The engine answers it, never the author. */
import { countShown } from '../engine/check-up.ts';
import { exampleInput, type Example } from '../guide/example.ts';
import type { Question } from '../guide/question.ts';
import { preview } from '../preview.ts';

export interface Prediction extends Omit<Question, 'answer'> {
  /** Words from the one task that is asked about. */
  about?: string;
}

function answerTo({ about }: Prediction, example: Example): string {
  const input = exampleInput(example);
  const result = preview(input);
  if (about === undefined)
    return result.printed.trim().replace(/\s+/g, ' ') || result.added[0] || `${countShown(result)}`;

  const lines = input.todo.split('\n').flatMap((task, at) => (task.includes(about) ? at + 1 : []));
  if (lines.length !== 1) return `(${lines.length} tasks have the words “${about}”)`;
  const at = result.rows.findIndex((row) => 'line' in row && row.line === lines[0]);
  const row = result.rows[at];
  if (!row || 'heading' in row) return 'Left out';
  if (result.callbacks.includes('onDisplay')) return row.text;
  const above = result.rows.slice(0, at).findLast((other) => 'heading' in other);
  return result.callbacks.includes('onGroup') ? (above?.heading ?? 'No heading') : 'Shown';
}

export function answered(prediction: Prediction, example: Example, where: string): Question {
  const { text, choices, because } = prediction;
  const answer = answerTo(prediction, example);
  if (!choices.includes(answer))
    throw new Error(`${where}: the engine answers “${answer}”, which is not among the choices`);
  return { text, choices, because, answer };
}
