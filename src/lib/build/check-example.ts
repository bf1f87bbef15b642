import type { Problem } from '../preview.ts';

/** Throws unless the problems, notes included, are exactly those declared. */
export function checkProblems(problems: Problem[], expected: string[], where: string): void {
  const complaints = [
    ...problems
      .filter(({ rule }) => !expected.includes(rule))
      .map(({ rule, message }) => `raises ${rule}, which it does not declare: ${message}`),
    ...expected
      .filter((rule) => !problems.some((problem) => problem.rule === rule))
      .map((rule) => `declares ${rule}, which it does not raise`),
  ];
  if (complaints.length > 0)
    throw new Error(complaints.map((complaint) => `${where}: the block ${complaint}`).join('\n'));
}
