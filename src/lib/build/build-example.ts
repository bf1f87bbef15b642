import { exampleInput, type Example } from '../guide/example.ts';
import { marksIn } from '../guide/marks.ts';
import { toOutcome, type Outcome } from '../guide/outcome.ts';
import { preview } from '../preview.ts';
import { checkProblems } from './check-example.ts';
import { highlight } from './highlight.ts';

/** Runs an example for its page. Without `declared`, as for an exercise's starter, any problem may stand. */
export async function buildExample(
  example: Example,
  declared?: { expected: string[]; where: string },
): Promise<{ outcome: Outcome; html: string }> {
  const input = exampleInput(example);
  const result = preview(input);
  if (declared) checkProblems(result.problems, declared.expected, declared.where);
  return {
    outcome: toOutcome(input, result),
    html: await highlight(example.code, marksIn(example.target, result.problems)),
  };
}
