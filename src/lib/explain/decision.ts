/** Which part of the code settled a callback's answer. */
import type { Code } from '../code/code.ts';
import type { Flow } from '../code/flow.ts';
import { valueGivenTo } from '../code/variables.ts';
import { ancestors, enclosingFunction, isWithin, operandsOf, type Node } from '../lua/tree.ts';
import type { Event, Recording } from './recording.ts';

export interface Decision {
  /** The tests that settled it. */
  facts: Event[];
  /** The word after which the rest of a condition was skipped. */
  skippedAfter?: string;
  /** The `return` that gave the answer. Absent if the function ran to its end. */
  returned?: Node;
}

const DEEPEST = 8;

export class Decider {
  private readonly recording: Recording;
  private readonly code: Code;
  private readonly flow: Flow;
  private skippedAfter: string | undefined;

  constructor(recording: Recording, code: Code, flow: Flow) {
    this.recording = recording;
    this.code = code;
    this.flow = flow;
  }

  /** With `byTruth` only the truth of the answer counts, so the parts of the answer itself are followed. */
  decide(callback: Node, byTruth: boolean): Decision {
    const returned = this.lastReturn(callback)?.node;
    const [value] = returned?.type === 'ReturnStatement' ? (returned.arguments as Node[]) : [];
    const inValue =
      value && (byTruth || value.type === 'LogicalExpression')
        ? this.factsOf(value, 0, byTruth)
        : [];
    const facts = inValue.length > 0 ? inValue : this.testsBefore(returned, callback, 0);
    return { facts, skippedAfter: this.skippedAfter, returned };
  }

  private lastReturn(owner: Node): Event | undefined {
    const entered = this.recording.tallies.enter.get(owner)?.last.index ?? 0;
    const events = this.code
      .all('ReturnStatement')
      .flatMap((node) => (enclosingFunction(node) === owner && this.recording.lastOf(node)) || []);
    return events
      .filter(({ index }) => index >= entered)
      .sort((a, b) => a.index - b.index)
      .at(-1);
  }

  /** The condition that led to a statement or, if none did, those that were passed over on the way. */
  private testsBefore(statement: Node | undefined, owner: Node, depth: number): Event[] {
    const clause =
      statement &&
      [...ancestors(statement)].find((outer) => isWithin(outer, owner) && 'condition' in outer);
    if (clause && 'condition' in clause)
      return this.factsOf(clause.condition as Node, depth + 1, true);
    const passed = this.code.nodes.flatMap(
      (node) =>
        ('condition' in node &&
          enclosingFunction(node) === owner &&
          this.recording.lastOf(node.condition as Node)) ||
        [],
    );
    const skippedAfter = this.skippedAfter;
    const facts = passed
      .sort((a, b) => a.index - b.index)
      .flatMap(({ node }) => this.factsOf(node, depth + 1, true));
    if (passed.length > 1) this.skippedAfter = skippedAfter;
    return facts;
  }

  /** The operands of a chain of one operator that ran the last time, in order. */
  private chain(node: Node, operator: string): { ran: Event[]; isCutShort: boolean } {
    const parts: Node[] = [];
    let rest = node;
    for (
      ;
      rest.type === 'LogicalExpression' && rest.operator === operator;
      rest = rest.left as Node
    )
      parts.unshift(rest.right as Node);
    parts.unshift(rest);
    const events = parts.map(
      (part) =>
        this.recording.lastOf(part) ?? this.recording.lastOf(operandsOf(part).at(-1) as Node),
    );
    const last = events.findIndex((event) => event?.isTrue === (operator === 'or'));
    const ran = events.slice(0, last < 0 ? undefined : last + 1).flatMap((event) => event ?? []);
    return {
      ran: last < 0 ? ran : ran.slice(-1),
      isCutShort: last >= 0 && last < parts.length - 1,
    };
  }

  private factsOf(node: Node, depth: number, byTruth: boolean): Event[] {
    const event = this.recording.lastOf(node);
    if (node.type.endsWith('Literal'))
      return event &&
        byTruth &&
        node.parent?.type === 'LogicalExpression' &&
        !/^(?:Boolean|Nil)/.test(node.type)
        ? [event]
        : [];
    if (!event || depth > DEEPEST) return event ? [event] : [];
    const inner = this.innerFacts(node, depth, byTruth);
    return inner.length > 0 ? inner : [event];
  }

  private innerFacts(node: Node, depth: number, byTruth: boolean): Event[] {
    if (node.type === 'UnaryExpression' && node.operator === 'not')
      return this.factsOf(node.argument as Node, depth, true);
    if (node.type === 'LogicalExpression') {
      const { ran, isCutShort } = this.chain(node, node.operator);
      // In `x or "default"` it is what came before the default that tells.
      const before =
        !byTruth && !isCutShort && node.operator === 'or'
          ? this.recording.lastOf(node.left as Node)
          : undefined;
      const facts = (before ? [before] : ran).flatMap((part) =>
        this.factsOf(part.node, depth + 1, byTruth),
      );
      if (isCutShort && byTruth) this.skippedAfter = node.operator;
      return facts;
    }

    const helper = this.flow.functionCalled(node);
    // A helper that ran again afterwards has left the values of that later call.
    const returned =
      helper && this.recording.tallies.enter.get(helper)?.count === 1
        ? this.lastReturn(helper)?.node
        : undefined;
    const writes =
      this.flow.variables
        .of(node)
        ?.writes.flatMap(({ parent }) => (parent && this.recording.lastOf(parent)) || []) ?? [];
    const written = writes.sort((a, b) => a.index - b.index).at(-1)?.node;
    const statement = returned ?? written;
    const target = this.flow.variables.of(node)?.writes.find(({ parent }) => parent === written);
    const value = returned ? returned.children[0] : target && valueGivenTo(target);
    const owner = statement && enclosingFunction(statement);
    if (!value || !owner) return [];
    const facts = this.factsOf(value, depth + 1, byTruth);
    return facts.length > 0 ? facts : this.testsBefore(statement, owner, depth);
  }
}
