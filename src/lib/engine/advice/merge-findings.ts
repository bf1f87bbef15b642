/** From findings to problems: each mistake told once, cause first, in the names of the reader's own code. */
import {
  countOf,
  describePlace,
  type Edit,
  type Fix,
  type Place,
  type Problem,
} from '../problem.ts';
import type { Evidence, Finding, Found, RuleFacts } from './rule.ts';

const RANK = { error: 0, warning: 1, note: 2 };
const MOST = { lines: 20, places: 200 };

export const rank = ({ severity = 'warning' }: Pick<Finding, 'severity'>): number => RANK[severity];

function distinct<Item>(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** One fix for two places. An edit that would cut into another waits for the next round. */
function joined(first: Fix, next: Fix | undefined): Fix {
  const { edits } = first;
  if (!edits || !next?.edits) return first;
  const added = distinct([...edits, ...next.edits]).slice(distinct(edits).length);
  const clashes = added.some((a) =>
    edits.some((b) => a.source === b.source && a.from < b.to && b.from < a.to),
  );
  return clashes ? first : { ...first, edits: [...edits, ...added] };
}

/** Findings with the same words are one problem in several places. */
export function mergeAlike(findings: Found[]): Found[] {
  const merged = new Map<string, Found>();
  for (const next of findings) {
    const key = [next.rule.id, next.cause, next.effect].join('\n');
    const first = merged.get(key);
    merged.set(
      key,
      first
        ? {
            ...first,
            places: [...(first.places ?? []), ...(next.places ?? [])],
            lines: (first.lines ?? []).concat(next.lines ?? []),
            fix: first.fix && joined(first.fix, next.fix),
            otherFixes: first.otherFixes?.map((fix, index) =>
              joined(fix, next.otherFixes?.[index]),
            ),
          }
        : next,
    );
  }
  return [...merged.values()];
}

/** The cause takes over what the phone will do, if that is at least as bad. */
function absorb(cause: Found, { severity, effect, lines, mayBeTheTask }: Found): void {
  if (rank({ severity }) <= rank(cause))
    Object.assign(cause, {
      severity,
      effect,
      lines: lines ?? cause.lines,
      mayBeTheTask: mayBeTheTask && cause.mayBeTheTask,
    });
}

/** A misspelt key and the error that its `nil` leads to are one mistake: one cause, the later effect. */
export function mergeConsequences(findings: Found[]): Found[] {
  const causes = new Map(
    [...findings]
      .reverse()
      .filter((found) => found.explains && found.severity !== 'note')
      .map((found) => [found.explains, found]),
  );
  return findings.filter((found) => {
    const cause =
      found.follows?.length && found.follows.every((origin) => causes.has(origin))
        ? causes.get(found.follows[0])
        : undefined;
    if (!cause || cause === found) return true;
    absorb(cause, found);
    return false;
  });
}

export function overlap(
  { places: [a] = [] }: Pick<Finding, 'places'>,
  { places: [b] = [] }: Pick<Finding, 'places'>,
): boolean {
  return (
    !!a &&
    !!b &&
    a.source === b.source &&
    a.line === b.line &&
    a.column < b.column + b.length &&
    b.column < a.column + a.length
  );
}

/** A finding that `covers` a stretch of code accounts for whatever else was found there. */
export function mergeCovered(findings: Found[]): Found[] {
  const dropped = new Set<Found>();
  for (const cause of findings) {
    if (!cause.covers || cause.severity === 'note' || dropped.has(cause)) continue;
    const covered = [cause.covers].flat();
    for (const other of findings) {
      const isTwin = !!other.covers && other.rule === cause.rule && other.cause === cause.cause;
      if (isTwin || !covered.some((place) => overlap({ places: [place] }, other))) continue;
      if (other.severity === 'error') absorb(cause, other);
      dropped.add(other);
    }
  }
  return findings.filter((found) => !dropped.has(found));
}

/** Rules write `t`, `f` and `e`. Where a callback has other names for them, its own are put in. */
export function inOwnNames(found: Found, { code, flow }: Evidence): Found {
  const [place] = found.places ?? [];
  const [owner] =
    [...flow.callbacks].findLast(
      ([node, name]) =>
        name !== 'onTextSearch' &&
        node.chunk === place?.source &&
        (code.place(node)?.line ?? 0) <= place.line,
    ) ?? [];
  const rename = (usual: string): string => {
    const own = owner?.parameters['tfe'.indexOf(usual)];
    return own?.type === 'Identifier' && own.name !== '_' && code.variables(usual).length === 0
      ? own.name
      : usual;
  };
  const reworded = (text: string): string =>
    text.replace(/`[^`]*`/g, (quoted) =>
      quoted.replace(/(?<![\w.%"@+])(?:[fe](?=[.[])|(?<=[` ])t(?=[`.[]|:\w+\())/g, rename),
    );
  return {
    ...found,
    cause: reworded(found.cause),
    effect: reworded(found.effect),
    remedy: reworded(found.remedy),
  };
}

/** Edits that touch become one, so that the result does not depend on the order of applying them. */
function withEditsApart(fix: Fix): Fix {
  if (!fix.edits) return fix;
  const edits: Edit[] = [];
  for (const edit of [...fix.edits].sort((a, b) => a.from - b.from || a.to - b.to)) {
    const last = edits.findLast(({ source }) => source === edit.source);
    if (last?.to === edit.from)
      Object.assign(last, { to: edit.to, insert: last.insert + edit.insert });
    else edits.push({ ...edit });
  }
  return { ...fix, edits };
}

export function toProblem(
  rule: RuleFacts,
  {
    severity = 'warning',
    cause,
    effect,
    remedy,
    fix,
    otherFixes,
    example,
    lesson = rule.lesson,
    ...where
  }: Finding,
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
    ...(example && { example }),
    ...(fix && { fix: withEditsApart(fix) }),
    ...(otherFixes && otherFixes.length > 0 && { otherFixes: otherFixes.map(withEditsApart) }),
    lesson,
  };
}
