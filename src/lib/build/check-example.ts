import type { Problem } from '../preview.ts';

/** Throws unless the errors and warnings are exactly those declared. Notes are free. */
export function checkProblems(problems: Problem[], expected: string[], where: string): void {
  const raised = problems.filter(({ severity }) => severity !== 'note');
  const complaints = [
    ...raised
      .filter(({ rule }) => !expected.includes(rule))
      .map(({ rule, message }) => `raises ${rule}, which it does not declare: ${message}`),
    ...expected
      .filter((rule) => !raised.some((problem) => problem.rule === rule))
      .map((rule) => `declares ${rule}, which it does not raise`),
  ];
  if (complaints.length > 0)
    throw new Error(complaints.map((complaint) => `${where}: the block ${complaint}`).join('\n'));
}
