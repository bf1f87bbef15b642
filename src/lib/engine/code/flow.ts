/** What the parts of a script stand for, found by reading it. */
import {
  ancestors,
  argumentsOf,
  baseOf,
  enclosingFunction,
  isCall,
  type Node,
  type NodeOf,
} from '../lua/tree.ts';
import { CALLBACK_NAMES, CALLBACKS, type CallbackName } from '../simpletask/callback-facts.ts';
import type { Code } from './code.ts';
import { valueGivenTo, Variables } from './variables.ts';

export type LuaFunction = NodeOf<'FunctionDeclaration'>;

/** A call of a library function, the same whether it is written `s:find(p)` or `string.find(s, p)`. */
export interface LibraryCall {
  node: Node;
  /** Such as `string.find`, `os.date` or `tonumber`. */
  name: string;
  args: Node[];
}

const DEEPEST = 12;

/** What a `for` goes through. Its body has no part in the loop's variables. */
const headOf = (loop: Node): Node[] =>
  loop.children.filter((child) => !/Statement$|^FunctionDeclaration$/.test(child.type));

const isDefault = ({ type, children }: Node): boolean =>
  type.endsWith('Literal') || (type === 'TableConstructorExpression' && children.length === 0);

export class Flow {
  readonly variables: Variables;
  /** Each function that is given a callback's name. */
  readonly callbacks = new Map<LuaFunction, CallbackName>();
  private readonly libraryCalls = new Map<Node, LibraryCall>();
  private readonly callers = new Map<Node, Node[]>();
  private readonly code: Code;

  constructor(code: Code) {
    this.code = code;
    this.variables = new Variables(code);
    for (const name of CALLBACK_NAMES) {
      for (const target of code.assignments(name)) {
        const value = this.variables.resolved(valueGivenTo(target) ?? target);
        if (value.type === 'FunctionDeclaration' && !this.callbacks.has(value))
          this.callbacks.set(value, name);
      }
    }
    for (const node of code.nodes.filter(isCall)) {
      const own = this.functionCalled(node);
      if (own) this.callers.set(own, [...(this.callers.get(own) ?? []), node]);
      else this.noteLibraryCall(node);
    }
  }

  private noteLibraryCall(node: Node): void {
    const callee = baseOf(node) as Node;
    const args = argumentsOf(node);
    if (callee.type === 'MemberExpression' && callee.indexer === ':')
      this.libraryCalls.set(node, {
        node,
        name: `string.${callee.identifier.name}`,
        args: [callee.base as Node, ...args],
      });
    else
      this.libraryCalls.set(node, {
        node,
        name: this.code.text(this.variables.resolved(callee)),
        args,
      });
  }

  functionCalled(call: Node): LuaFunction | undefined {
    const callee = isCall(call) ? this.variables.resolved(baseOf(call) as Node) : undefined;
    return callee?.type === 'FunctionDeclaration' ? callee : undefined;
  }

  /** The places that call one of the script's own functions. */
  callsOf(helper: Node | undefined): Node[] {
    return (helper && this.callers.get(helper)) ?? [];
  }

  calls(...names: string[]): LibraryCall[] {
    return [...this.libraryCalls.values()].filter(
      ({ name }) => names.length === 0 || names.includes(name),
    );
  }

  /** The library call that gives a node its value. */
  callBehind(node: Node | undefined): LibraryCall | undefined {
    return node && this.libraryCalls.get(this.variables.resolved(node));
  }

  /** The callback that a node is written in. */
  callbackAround(node: Node): CallbackName | undefined {
    return [...ancestors(node)]
      .map((outer) => this.callbacks.get(outer as LuaFunction))
      .find(Boolean);
  }

  /** What a helper hands back, if it has one `return` only. */
  onlyAnswerOf(call: Node): Node | undefined {
    const helper = this.functionCalled(call);
    const answers = helper
      ? this.code
          .all('ReturnStatement')
          .filter((statement) => enclosingFunction(statement) === helper)
      : [];
    return answers.length === 1 ? (answers[0].arguments[0] as Node | undefined) : undefined;
  }

  /** The values that a callback returns, with those of the helpers whose answers it hands on. */
  answersOf(name: CallbackName): Node[] {
    const functions = new Set<Node | undefined>(
      [...this.callbacks].flatMap(([node, called]) => (called === name ? node : [])),
    );
    const answers: Node[] = [];
    for (const current of functions) {
      for (const statement of this.code.all('ReturnStatement')) {
        const [value] = statement.arguments as Node[];
        if (!value || enclosingFunction(statement) !== current) continue;
        answers.push(value);
        functions.add(this.functionCalled(value) ?? current);
      }
    }
    return answers;
  }

  /** Such as `t`, `f.due`, `f.lists` or `e.est`, whatever the script calls its parameters and locals. */
  meaningOf(start: Node | undefined, depth = 0): string | undefined {
    if (!start || depth > DEEPEST) return undefined;
    const node = this.variables.resolved(start);
    const key = this.code.keyOf(node);
    if (key !== undefined) {
      const table = this.meaningOf(baseOf(node), depth + 1);
      return table && `${table}.${key}`;
    }
    if (node.type === 'LogicalExpression') {
      const [left, right] = node.children;
      const first = this.meaningOf(left, depth + 1);
      // `e.due or ""` is still the due date, and `f and f.lists` the lists.
      if (node.operator === 'or') return isDefault(right) ? first : undefined;
      const second = first && this.meaningOf(right, depth + 1);
      return second?.startsWith(`${first}.`) ? second : undefined;
    }

    const { declaration, writes = [] } = this.variables.of(node) ?? {};
    const owner = declaration?.parent;
    const keepsValue = ({ name, parent }: NodeOf<'Identifier'>): boolean =>
      !!parent && this.code.text(parent).replace(/\s/g, '') === `${name}=${name}or{}`;
    if (owner?.type !== 'FunctionDeclaration' || !writes.every(keepsValue)) return undefined;
    const position = owner.parameters.findIndex((parameter) => parameter === declaration);
    const callback = this.callbacks.get(owner);
    if (callback) return CALLBACKS[callback].parameters.replace('text', 't').split(', ')[position];
    const meanings = new Set(
      this.callers
        .get(owner)
        ?.map((call) => this.meaningOf(argumentsOf(call)[position], depth + 1)),
    );
    return meanings.size === 1 ? [...meanings][0] : undefined;
  }

  /** Every node that has a part in a node's value: its own, those of its variables, and of the helpers that it calls. */
  sourcesOf(start: Node): Set<Node> {
    const sources = new Set([start]);
    for (const node of sources) {
      const { declaration, writes = [] } = this.variables.of(node) ?? {};
      const owner = declaration?.parent;
      const position =
        owner?.type === 'FunctionDeclaration'
          ? owner.parameters.findIndex((name) => name === declaration)
          : -1;
      const more = [
        ...node.children,
        ...writes.map((target) => valueGivenTo(target) ?? target.parent),
        ...(position >= 0 && owner
          ? (this.callers.get(owner) ?? []).map((call) => argumentsOf(call)[position])
          : []),
        ...(owner?.type.startsWith('For') ? headOf(owner) : []),
      ];
      for (const next of more) if (next) sources.add(next);
    }
    return sources;
  }

  dependsOnTask(node: Node): boolean {
    return [...this.sourcesOf(node)].some((source) =>
      this.callbacks.has(this.variables.of(source)?.declaration?.parent as LuaFunction),
    );
  }

  /** Whether only the truth of a node's value counts, as in a condition or the answer of `onFilter`. */
  isCondition(node: Node, depth = 0): boolean {
    const { parent } = node;
    if (!parent || depth > DEEPEST) return false;
    if ('condition' in parent) return parent.condition === node;
    if (parent.type === 'UnaryExpression') return parent.operator === 'not';
    if (parent.type === 'LogicalExpression')
      return (parent.operator === 'and' && parent.left === node) || this.isCondition(parent, depth);
    const owner = parent.type === 'ReturnStatement' ? enclosingFunction(parent) : undefined;
    if (!owner) return false;
    const callback = this.callbacks.get(owner);
    if (callback) return callback === 'onFilter' || callback === 'onTextSearch';
    return this.callers.get(owner)?.every((call) => this.isCondition(call, depth + 1)) ?? false;
  }
}
