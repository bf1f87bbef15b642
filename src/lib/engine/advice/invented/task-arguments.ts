/** Names `t`, `f` and `e` for a fix, and hands them to the callbacks and helpers that lack them. */
import type { LuaFunction } from '../../code/flow.ts';
import { valueGivenTo } from '../../code/variables.ts';
import { ancestors, argumentsOf, isWithin, type Node, type Span } from '../../lua/tree.ts';
import type { Edit } from '../../problem.ts';
import { CALLBACKS } from '../../simpletask/callback-facts.ts';
import type { Evidence } from '../rule.ts';

export const ROLES = ['t', 'f', 'e'];
const LONG_NAMES = ['line', 'fields', 'extensions'];

/** As `Flow.meaningOf`, but a line that the callback has added to is still the line. */
export function partOf({ flow }: Evidence, node: Node | undefined): string | undefined {
  const { declaration, writes = [] } = flow.variables.of(node) ?? {};
  const owner = declaration?.parent as LuaFunction;
  const isLine =
    flow.callbacks.has(owner) &&
    owner.parameters[0] === declaration &&
    writes.every((write) => valueGivenTo(write)?.type === 'BinaryExpression');
  return isLine ? 't' : flow.meaningOf(node);
}

/** What stands between the brackets after `function`. */
export function parameterList({ code }: Evidence, owner: LuaFunction): Span {
  const text = code.text(owner);
  return { ...owner, from: owner.from + text.indexOf('(') + 1, to: owner.from + text.indexOf(')') };
}

export class TaskArguments {
  /** The parameters of each function that gets more. */
  private readonly lists = new Map<LuaFunction, (string | undefined)[]>();
  private readonly handedOn = new Map<LuaFunction, Map<string, string>>();
  private readonly callEdits: Edit[] = [];
  private readonly evidence: Evidence;
  private readonly isShifted: boolean;

  /** `isShifted`: each callback's only parameter is meant as `f`, and will get a `t` before it. */
  constructor(evidence: Evidence, isShifted = false) {
    this.evidence = evidence;
    this.isShifted = isShifted;
    if (isShifted)
      for (const [owner, name] of evidence.flow.callbacks)
        if (CALLBACKS[name].parameters === 't, f, e')
          this.lists.set(owner, [this.freeName('t', owner), ...this.listOf(owner)]);
  }

  private listOf(owner: LuaFunction): (string | undefined)[] {
    return (
      this.lists.get(owner) ??
      (owner.parameters as Node[]).map((name) => this.evidence.code.text(name))
    );
  }

  private freeName(role: string, owner: LuaFunction): string {
    const isTaken = this.evidence.code
      .variables(role)
      .some((name) => isWithin(name, owner) && this.evidence.flow.variables.of(name)?.declaration);
    return isTaken ? LONG_NAMES[ROLES.indexOf(role)] : role;
  }

  /** Undefined in code that no callback reaches with a task. */
  nameAt(role: string, node: Node, depth = 0): string | undefined {
    const { code, flow } = this.evidence;
    const owners = [...ancestors(node)].filter((outer) => outer.type === 'FunctionDeclaration');
    const callback = owners.find((owner) => flow.callbacks.has(owner));
    if (callback) {
      const list = this.listOf(callback);
      const position = ROLES.indexOf(role);
      const { parameters } = CALLBACKS[flow.callbacks.get(callback)!];
      if (!parameters || (position > 0 && parameters !== 't, f, e') || list.includes('...'))
        return undefined;
      if ((list[position] ?? '_') === '_') {
        list[position] = this.freeName(role, callback);
        this.lists.set(callback, list);
      }
      return list[position];
    }

    const own = owners
      .flatMap(({ parameters }) => parameters as Node[])
      .find((name) => flow.meaningOf(name)?.replace(/^t$/, this.isShifted ? 'f' : 't') === role);
    const helper = owners.at(-1);
    if (own || !helper || depth > 4) return own && code.text(own);
    const given = this.handedOn.get(helper) ?? new Map<string, string>();
    if (given.has(role)) return given.get(role);
    const calls = code.all('CallExpression').filter((call) => flow.functionCalled(call) === helper);
    const names = calls.map((call) =>
      argumentsOf(call).length === helper.parameters.length
        ? this.nameAt(role, call, depth + 1)
        : undefined,
    );
    if (calls.length === 0 || names.includes(undefined)) return undefined;
    const list = this.listOf(helper);
    const name = this.freeName(role, helper);
    calls.forEach((call, index) => {
      const end = { ...call, from: call.to - 1, to: call.to - 1 };
      this.callEdits.push(code.edit(end, `${list.length > 0 ? ', ' : ''}${names[index]}`));
    });
    this.handedOn.set(helper, given.set(role, name));
    this.lists.set(helper, [...list, name]);
    return name;
  }

  /** Puts names in place of `$t`, `$f` and `$e`. */
  fill(template: string, node: Node): string | undefined {
    const names = new Map(
      template.match(/\$[tfe]/g)?.map((mark) => [mark, this.nameAt(mark[1], node)]),
    );
    return [...names.values()].includes(undefined)
      ? undefined
      : template.replace(/\$[tfe]/g, (mark) => names.get(mark)!);
  }

  edits(): Edit[] {
    const { code, flow } = this.evidence;
    const lists = [...this.lists].map(([owner, list]) => {
      // The guide always writes all three.
      const names = flow.callbacks.has(owner)
        ? ROLES.map((role, position) => list[position] ?? this.freeName(role, owner))
        : list;
      return code.edit(parameterList(this.evidence, owner), names.join(', '));
    });
    return [...lists, ...this.callEdits];
  }
}
