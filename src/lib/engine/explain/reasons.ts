/** The tests that settled an answer, in words. Text between backticks is code. */
import { shorten } from '../shorten.ts';
import type { Code } from '../code/code.ts';
import type { Flow } from '../code/flow.ts';
import type { Calendar } from '../lua/calendar.ts';
import { argumentsOf, enclosingFunction, isCall, isWithin, type Node } from '../lua/tree.ts';
import { applyEdits } from '../problem.ts';
import { dayAside } from './annotate.ts';
import type { Fact } from './decision.ts';
import type { Recording } from './recording.ts';

export interface ReasonContext {
  recording: Recording;
  code: Code;
  flow: Flow;
  calendar: Calendar;
}

const MOST_FACTS = 3;

export const plain = (text: string): string => shorten(text).replaceAll('`', "'");

/** `f.lists[name]` in a loop or a helper is told as `f.lists["home"]`, since the name is what matters. */
function withNames({ node, index }: Fact, { recording, code, flow }: ReasonContext): string {
  const edits = code.variables().flatMap((name) => {
    const { parent } = name;
    const isHanded = isCall(parent)
      ? argumentsOf(parent as Node).includes(name)
      : parent?.type === 'IndexExpression' && parent.index === name;
    if (!isHanded || name === node || !isWithin(name, node) || flow.dependsOnTask(name)) return [];
    const insert = recording.lastOf(name, index)?.value ?? '';
    return /^".{0,30}"$/.test(insert)
      ? { from: name.from - node.from, to: name.to - node.from, insert }
      : [];
  });
  return `\`${plain(applyEdits(code.text(node), edits).replace(/\s+/g, ' '))}\``;
}

/** Such as " in `late`", for code outside the callback. */
export function inHelper(node: Node, { code, flow }: ReasonContext): string {
  const owner = enclosingFunction(node);
  return owner?.identifier && !flow.callbacks.has(owner)
    ? ` in ${code.quote(owner.identifier as Node)}`
    : '';
}

function statement(fact: Fact, context: ReasonContext): string {
  if (fact.node.type.endsWith('Literal')) return `${context.code.quote(fact.node)} counts as true`;
  const day = dayAside(fact.firstValue, context.calendar)?.replace(' 00:00', '');
  return `${withNames(fact, context)} is ${day ? `the date ${day}` : plain(fact.firstValue)}${fact.call ? ` in ${context.code.quote(fact.call)}` : ''}`;
}

/** Starts with " because", or is empty. */
export function because(facts: Fact[], context: ReasonContext): string {
  const told = [...new Map(facts.map((fact) => [statement(fact, context), fact.skippedAfter]))];
  const some = told.slice(-MOST_FACTS).map(([text, skippedAfter], index, { length }) => {
    const skip = `so Lua skipped the part after \`${skippedAfter}\``;
    return !skippedAfter ? text : index === length - 1 ? `${text}, ${skip}` : `${text} (${skip})`;
  });
  const last = some.pop();
  const opening =
    told.length > MOST_FACTS ? ' for several reasons. The last reasons are that' : ' because';
  return last ? `${opening} ${some.length > 0 ? `${some.join(', ')} and ` : ''}${last}` : '';
}
