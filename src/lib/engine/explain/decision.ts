/** Which part of the code settled a callback's answer. It works back in time from the `return`. */
import type { Code } from '../code/code.ts';
import type { Flow } from '../code/flow.ts';
import { valueGivenTo } from '../code/variables.ts';
import { ancestors, enclosingFunction, isWithin, operandsOf, type Node } from '../lua/tree.ts';
import type { Event, Recording } from './recording.ts';

export interface Fact extends Event {
  /** The word after which this made Lua skip the rest of a condition. */
  skippedAfter?: string;
  /** The call of a helper that it was found in. */
  call?: Node;
}

export interface Decision {
  /** The tests that settled it. */
  facts: Fact[];
  /** The `return` that gave the answer. Absent if the function ran to its end. */
  returned?: Node;
}

const DEEPEST = 8;
/** Helpers in loops can lead back to the same tests over and over. */
const MOST_FOLLOWED = 2000;

const inOrder = (events: Event[]): Event[] => events.sort((a, b) => a.index - b.index);

export class Decider {
  private readonly recording: Recording;
  private readonly code: Code;
  private readonly flow: Flow;
  private followed = 0;

  constructor(recording: Recording, code: Code, flow: Flow) {
    this.recording = recording;
    this.code = code;
    this.flow = flow;
  }

  /** With `byTruth` only the truth of the answer counts, so the parts of the answer itself are followed. */
  decide(callback: Node, byTruth: boolean): Decision {
    const returned = this.lastReturn(callback, Infinity);
    const at = returned?.index ?? Infinity;
    const inValue = returned ? this.factsInValue(returned, byTruth) : [];
    const facts =
      returned && inValue.length > 0
        ? [...this.branchTo(returned, callback, 0), ...inValue]
        : this.testsBefore(returned, callback, this.returnsOf(callback), at, 0);
    return { facts, returned: returned?.node };
  }

  /** The tests inside the value of a `return`. */
  private factsInValue({ node, index }: Event, byTruth: boolean): Fact[] {
    const value = node.children[0];
    if (!value) return [];
    if (byTruth || value.type === 'LogicalExpression')
      return this.factsOf(value, index, 0, byTruth);
    if (value.type !== 'Identifier') return [];
    // How a text was put together is on the code already. Only the tests on the way are reasons.
    return this.factsOf(value, index, 0, false).filter((fact) => this.flow.isCondition(fact.node));
  }

  private returnsOf(owner: Node): Node[] {
    return this.code.all('ReturnStatement').filter((node) => enclosingFunction(node) === owner);
  }

  private entered(owner: Node, at: number): number {
    return this.recording.lastOf(owner, at, 'enter')?.index ?? 0;
  }

  private lastReturn(owner: Node, at: number): Event | undefined {
    const from = this.entered(owner, at);
    return inOrder(
      this.returnsOf(owner).flatMap((node) => this.recording.between(node, from, at)),
    ).at(-1);
  }

  /** Why the branch of an `if` that holds a statement was taken. */
  private branchTo({ node, index }: Event, owner: Node, depth: number): Fact[] {
    const clause = [...ancestors(node)].find(
      (outer) => isWithin(outer, owner) && outer.type.endsWith('Clause'),
    );
    const clauses = clause?.type === 'ElseClause' ? (clause.parent?.children ?? []) : [clause];
    return clauses.flatMap((one) =>
      one && 'condition' in one ? this.factsOf(one.condition as Node, index, depth + 1, true) : [],
    );
  }

  /** The condition that led to a statement or, if none did, those that kept its `rivals` from running. */
  private testsBefore(
    ran: Event | undefined,
    owner: Node,
    rivals: Node[],
    at: number,
    depth: number,
  ): Fact[] {
    const guardsOf = (statement: Node): Node[] =>
      [...ancestors(statement)].flatMap((outer) =>
        isWithin(outer, owner) && 'condition' in outer ? (outer.condition as Node) : [],
      );
    const branch = ran ? this.branchTo(ran, owner, depth) : [];
    if (branch.length > 0) return branch;

    const from = this.entered(owner, at);
    const failed = inOrder(
      [...new Set(rivals.flatMap(guardsOf))].flatMap((test) =>
        this.recording.between(test, from, at),
      ),
    ).filter(({ isTrue }) => !isTrue);
    const facts = failed.flatMap(({ node, index }) => this.factsOf(node, index, depth + 1, true));
    return failed.length > 1 ? facts.map(({ skippedAfter: _, ...fact }) => fact) : facts;
  }

  /** The operands that settled a chain of one operator. */
  private chain(node: Node, operator: string, at: number): { ran: Event[]; isCutShort: boolean } {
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
        this.recording.lastOf(part, at) ??
        this.recording.lastOf(operandsOf(part).at(-1) as Node, at),
    );
    const last = events.findIndex((event) => event?.isTrue === (operator === 'or'));
    const ran = events.slice(0, last < 0 ? undefined : last + 1).flatMap((event) => event ?? []);
    return {
      ran: last < 0 ? ran : ran.slice(-1),
      isCutShort: last >= 0 && last < parts.length - 1,
    };
  }

  private factsOf(node: Node, at: number, depth: number, byTruth: boolean): Fact[] {
    const event = this.recording.lastOf(node, at);
    if (!event) return [];
    if (node.type.endsWith('Literal'))
      return byTruth &&
        node.parent?.type === 'LogicalExpression' &&
        !/^(?:Boolean|Nil)/.test(node.type)
        ? [event]
        : [];
    const inner =
      depth > DEEPEST || ++this.followed > MOST_FOLLOWED
        ? []
        : this.innerFacts(event, depth, byTruth);
    return inner.length > 0 ? inner : [event];
  }

  private innerFacts({ node, index: at }: Event, depth: number, byTruth: boolean): Fact[] {
    if (node.type === 'UnaryExpression' && node.operator === 'not')
      return this.factsOf(node.argument as Node, at, depth, true);
    if (node.type === 'LogicalExpression') {
      const { ran, isCutShort } = this.chain(node, node.operator, at);
      // In `x or "default"` it is what came before the default that tells.
      const before =
        !byTruth && !isCutShort && node.operator === 'or'
          ? this.recording.lastOf(node.left as Node, at)
          : undefined;
      const facts = (before ? [before] : ran).flatMap((part) =>
        this.factsOf(part.node, part.index, depth + 1, byTruth),
      );
      const last = facts.at(-1);
      return last && isCutShort && byTruth
        ? [...facts.slice(0, -1), { ...last, skippedAfter: node.operator }]
        : facts;
    }

    const helper = this.flow.functionCalled(node);
    const targets = this.flow.variables.of(node)?.writes ?? [];
    const rivals = helper ? this.returnsOf(helper) : targets.flatMap(({ parent }) => parent ?? []);
    const ran = helper
      ? this.lastReturn(helper, at)
      : inOrder(rivals.flatMap((statement) => this.recording.lastOf(statement, at) ?? [])).at(-1);
    const owner = helper ?? (ran && enclosingFunction(ran.node));
    const target = targets.find(({ parent }) => parent === ran?.node);
    const value = helper ? ran?.node.children[0] : target && valueGivenTo(target);
    // One of several results is better told by its own name.
    if (!owner || (target && ran?.node.children.length !== 2)) return [];
    const facts = ran && value ? this.factsOf(value, ran.index, depth + 1, byTruth) : [];
    const found = facts.length > 0 ? facts : this.testsBefore(ran, owner, rivals, at, depth);
    return helper
      ? found.map((fact) =>
          isWithin(fact.node, helper) || fact.call ? { ...fact, call: node } : fact,
        )
      : found;
  }
}
