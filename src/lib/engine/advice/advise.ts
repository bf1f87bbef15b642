/** Runs the rules, on the real tasks and then on made-up ones. */
import { readBuilderComment } from '../builder-comment.ts';
import type { Problem } from '../problem.ts';
import { withTriedFixes } from './verify-fixes.ts';
import type { Evidence, Found, Rule } from './rule.ts';
import { RULES } from './rules/index.ts';
import {
  inOwnNames,
  mergeAlike,
  mergeConsequences,
  mergeCovered,
  overlap,
  rank,
  toProblem,
} from './merge-findings.ts';
import { trialFindings } from './trial/findings.ts';

const MOST_FINDINGS_OF_A_RULE = 50;

function findingsOf(rule: Rule, evidence: Evidence): Found[] {
  const findings: Found[] = [];
  for (const finding of rule.check(evidence))
    if (findings.push({ ...finding, rule }) === MOST_FINDINGS_OF_A_RULE) break;
  return findings;
}

function diagnose(evidence: Evidence): Problem[] {
  const unmerged = RULES.flatMap((rule) => findingsOf(rule, evidence));
  const isKnown = (found: Found, known: Found[]): boolean =>
    known.some(
      (other) =>
        (overlap(found, other) && other.severity !== 'note') ||
        (other.rule === found.rule && other.cause === found.cause),
    );
  const all = trialFindings(
    evidence,
    RULES.filter(({ alsoOnTrials }) => alsoOnTrials),
  ).reduce(
    (known, found) => (isKnown(found, [...unmerged, ...known]) ? known : [...known, found]),
    mergeConsequences(unmerged),
  );

  const isBuilt = readBuilderComment(evidence.setup.settings.script)?.isEdited === false;
  const told = mergeCovered(
    all.map((found) =>
      isBuilt && found.rule.doubtsTheWish ? { ...found, severity: 'note' } : found,
    ),
  );
  const hasCause = told.some(
    (found) => !found.isSymptom && rank(found) < 2 && found.places?.[0]?.source !== 'todo',
  );
  return mergeAlike(told.filter(({ isSymptom }) => !(isSymptom && hasCause)))
    .sort((a, b) => rank(a) - rank(b))
    .map((found) => toProblem(found.rule, inOwnNames(found, evidence)));
}

export function advise(evidence: Evidence): Problem[] {
  const problems = diagnose(evidence);
  // In a browser, the code for fixes is then never loaded.
  if (!problems.some(({ fix, otherFixes }) => fix ?? otherFixes?.length)) return problems;
  return withTriedFixes(problems, evidence, diagnose);
}
