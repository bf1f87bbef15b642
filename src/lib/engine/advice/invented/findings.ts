/** A script that invents one name mostly invents several, so they are one problem with one fix. */
import { isCall } from '../../lua/tree.ts';
import { fieldFacts } from '../../simpletask/fields.ts';
import { ranked } from '../edits.ts';
import type { Evidence, Finding } from '../rule.ts';
import { oldStyleReturn } from '../rules/syntax/old-script.ts';
import { doubtsTheLine, findUses, isSpareName, SETS, type Use } from './find-uses.ts';
import { rewrite } from './rewrite.ts';
import { partOf } from './task-arguments.ts';

type RuleId = 'text-as-table' | 'unknown-field' | 'undefined-global' | 'invented-function';

const MOST_NODES = 5000;

function describe(evidence: Evidence, { node, name, subject }: Use): [RuleId, string] {
  const { code } = evidence;
  if (isCall(node) && subject && /^(?:string\.(?:find|match|len)|os\.time)\b/.test(code.text(node)))
    return [
      'invented-function',
      `${code.quote(subject)} is ${name === 'time' ? 'a number of seconds' : 'a table of names'}, so \`${name}\` does not work on it`,
    ];
  if (isCall(node)) return ['invented-function', `The app has no function called \`${name}\``];
  const part = partOf(evidence, subject);
  if (part === 'f' || part === 'e')
    return ['unknown-field', `A task has no field called \`${name}\``];
  if (
    !subject ||
    (!part && subject.type === 'Identifier' && !evidence.flow.variables.of(subject)?.declaration)
  )
    return [
      'undefined-global',
      `No variable or function has the name ${code.quote(subject ?? node)}`,
    ];
  return [
    'text-as-table',
    `${code.quote(node)} does not exist, because ${code.quote(subject)} is ${part === 't' ? 'only the task’s line of text' : 'not a table'}`,
  ];
}

function find(evidence: Evidence): [RuleId, Finding] | undefined {
  const { seen, code, flow, callbacks } = evidence;
  const misses = seen.lookups.filter(
    (lookup) =>
      lookup.missed &&
      !seen.isWritten(lookup) &&
      (lookup.subject === 'string' ||
        lookup.subject === 'globals' ||
        (lookup.subject === 'e' && SETS.test(String(lookup.key))) ||
        (lookup.subject === 'f' && !fieldFacts(String(lookup.key)))),
  );
  const failures = [...callbacks.failures.values()];
  const isDoubted = flow
    .calls('type')
    .some(({ args }) => args[0] && doubtsTheLine(evidence, args[0]));
  if ((!isDoubted && misses.length + failures.length === 0) || code.nodes.length > MOST_NODES)
    return undefined;
  if (callbacks.chunks.config?.parsed.fault || oldStyleReturn(evidence)) return undefined;

  const uses = findUses(evidence);
  // Reading the code is not proof, so one of the names must have gone wrong in the run.
  const sightingsOf = ({ node, name, subject }: Use): { lines: number[] }[] => [
    ...misses.filter(
      ({ key, tested }) =>
        (String(key) === name && (!!subject || isCall(node) || !tested || !!fieldFacts(name))) ||
        (subject && key === code.text(subject)),
    ),
    ...failures.filter(
      ({ fault: { site } }) => site?.chunk === node.chunk && site.line === code.place(node)?.line,
    ),
  ];
  const first = uses.find(
    (use) =>
      !isSpareName(evidence, use.node) &&
      (sightingsOf(use).length > 0 || (isDoubted && use.subject)),
  );
  if (!first) return undefined;

  const [rule, cause] = describe(evidence, first);
  const places = [first, ...uses].map(({ node }) => code.place(node));
  const fix = rewrite(evidence, uses);
  const wordsOnly = uses.every(({ lua }) => lua === '$t') && rewrite(evidence, uses, '$f.text');
  return [
    rule,
    {
      cause: `${cause}.`,
      effect: 'On the phone it is `nil` for every task, and no error is shown.',
      remedy: `${fix?.label ?? 'Use the app’s real names'}.`,
      places,
      covers: places,
      lines: uses.flatMap(sightingsOf).flatMap(({ lines }) => lines),
      ...ranked(fix, wordsOnly || undefined),
    },
  ];
}

/** Four rules ask, and the first invented name decides which of them tells. */
const found = new WeakMap<Evidence['seen'], ReturnType<typeof find>>();

export function inventedNames(evidence: Evidence, asking: RuleId): Finding[] {
  if (!found.has(evidence.seen)) found.set(evidence.seen, find(evidence));
  const [rule, finding] = found.get(evidence.seen) ?? [];
  return rule === asking && finding ? [finding] : [];
}
