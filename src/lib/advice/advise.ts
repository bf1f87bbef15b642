/** Runs the rules and turns their findings into problems, each told once. */
import { isAsBuilt } from '../builder/comment.ts';
import { countOf, describePlace, type Place, type Problem } from '../problem.ts';
import type { Evidence, Finding, RuleFacts } from './rule.ts';
import { RULES } from './rules/index.ts';

type Found = Finding & { rule: RuleFacts };

const RANK = { error: 0, warning: 1, note: 2 };
const MOST = { lines: 20, places: 200, findingsOfARule: 50 };

const rank = ({ severity = 'warning' }: Finding): number => RANK[severity];

function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** Findings with the same words are one problem in several places. */
function mergeAlike(findings: Found[]): Found[] {
  const merged = new Map<string, Found>();
  for (const next of findings) {
    const key = [next.rule.id, next.cause, next.effect].join('\n');
    const first = merged.get(key);
    const edits =
      first?.fix?.edits && next.fix?.edits && distinct([...first.fix.edits, ...next.fix.edits]);
    merged.set(
      key,
      first
        ? {
            ...first,
            places: [...(first.places ?? []), ...(next.places ?? [])],
            lines: (first.lines ?? []).concat(next.lines ?? []),
            fix: first.fix && edits ? { ...first.fix, edits } : first.fix,
          }
        : next,
    );
  }
  return [...merged.values()];
}

/** A misspelt key and the error that its `nil` leads to are one mistake: one cause, the later effect. */
function mergeConsequences(findings: Found[]): Found[] {
  const causes = new Map(
    findings
      .filter((found) => found.explains && found.severity !== 'note')
      .map((found) => [found.explains, found]),
  );
  return findings.filter((found) => {
    const cause =
      found.follows?.length && found.follows.every((origin) => causes.has(origin))
        ? causes.get(found.follows[0])
        : undefined;
    if (!cause || cause === found) return true;
    if (rank(found) <= rank(cause))
      Object.assign(cause, { severity: found.severity, effect: found.effect, lines: found.lines });
    return false;
  });
}

export function toProblem(
  rule: RuleFacts,
  { severity = 'warning', cause, effect, remedy, fix, lesson = rule.lesson, ...where }: Finding,
): Problem {
  const places = distinct((where.places ?? []).filter((place): place is Place => !!place)).slice(
    0,
    MOST.places,
  );
  const lines = [...new Set(where.lines)].sort((a, b) => a - b);
  const opening = places[0] ? `${describePlace(places[0])}: ` : '';
  const closing = lines.length > 0 ? ` (${countOf(lines.length, 'task')})` : '';
  return {
    severity,
    rule: rule.id,
    message: `${opening}${cause} ${effect} ${remedy}${closing}`,
    explanation: { cause, effect, remedy },
    places,
    ...(lines.length > 0 && { tasks: lines.length, lines: lines.slice(0, MOST.lines) }),
    ...(fix && { fix }),
    lesson,
  };
}

export function advise(evidence: Evidence): Problem[] {
  const findings: Found[] = [];
  const isBuilt = isAsBuilt(evidence.setup.settings.script);
  for (const rule of RULES) {
    let count = 0;
    for (const finding of rule.check(evidence)) {
      findings.push({
        ...finding,
        rule,
        ...(isBuilt && rule.doubtsTheWish && { severity: 'note' }),
      });
      if (++count === MOST.findingsOfARule) break;
    }
  }
  return mergeAlike(mergeConsequences(findings))
    .sort((a, b) => rank(a) - rank(b))
    .map((found) => toProblem(found.rule, found));
}
