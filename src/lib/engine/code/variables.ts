/** Which declaration each name in the code refers to. */
import { ancestors, isLocal, isTarget, isVariable, type Node, type NodeOf } from '../lua/tree.ts';
import type { Code } from './code.ts';

type Name = NodeOf<'Identifier'>;

export interface Variable {
  name: string;
  /** Absent for a global. */
  declaration: Name | undefined;
  /** The names that are given a value: by `=`, or after `function`. */
  writes: Name[];
  reads: Name[];
}

/** The names that `inner` can see because `outer` holds it, latest first. */
function visibleFrom(outer: Node, inner: Node): Node[] {
  const body = 'body' in outer ? (outer.body as Node[]) : [];
  const isInBody = body.includes(inner);
  const earlier = body.slice(
    0,
    isInBody ? body.indexOf(inner) + 1 : outer.type === 'RepeatStatement' ? undefined : 0,
  );
  const locals = earlier.flatMap((statement) =>
    statement.type === 'LocalStatement' && statement !== inner
      ? statement.variables
      : statement.type === 'FunctionDeclaration' && statement.isLocal && statement.identifier
        ? [statement.identifier]
        : [],
  );
  return [...(isInBody ? ownNames(outer) : []), ...(locals as Node[])].reverse();
}

function ownNames(node: Node): Node[] {
  if (node.type === 'FunctionDeclaration') return node.parameters as Node[];
  return (
    node.type === 'ForGenericStatement'
      ? node.variables
      : node.type === 'ForNumericStatement'
        ? [node.variable]
        : []
  ) as Node[];
}

const declares = (node: Node): boolean =>
  !!node.parent &&
  (ownNames(node.parent).includes(node) ||
    (isTarget(node) && node.parent.type === 'LocalStatement'));

/** The declaration that this name would have if it were not one itself. */
export function declarationAround(node: Name): Name | undefined {
  let inner: Node = node;
  for (const outer of ancestors(node)) {
    const found = visibleFrom(outer, inner).find(
      (other) => other.type === 'Identifier' && other.name === node.name,
    );
    if (found) return found as Name;
    inner = outer;
  }
  return undefined;
}

/** What a name on the left of `=`, or after `function`, is given. */
export function valueGivenTo(target: Node): Node | undefined {
  const { parent } = target;
  if (parent?.type === 'FunctionDeclaration')
    return parent.identifier === target ? parent : undefined;
  const isStatement = parent?.type === 'AssignmentStatement' || parent?.type === 'LocalStatement';
  return isStatement
    ? (parent.init[parent.variables.findIndex((name) => name === target)] as Node | undefined)
    : undefined;
}

export class Variables {
  readonly all: Variable[];
  private readonly byName = new Map<Node, Variable>();

  constructor(code: Code) {
    const variables = new Map<Name | string, Variable>();
    for (const node of code.all('Identifier')) {
      if (!isVariable(node)) continue;
      const declaration = declares(node)
        ? node
        : isLocal(node)
          ? declarationAround(node)
          : undefined;
      const variable = variables.get(declaration ?? node.name) ?? {
        name: node.name,
        declaration,
        writes: [],
        reads: [],
      };
      variables.set(declaration ?? node.name, variable);
      this.byName.set(node, variable);
      if (isTarget(node)) variable.writes.push(node);
      else if (declaration !== node) variable.reads.push(node);
    }
    this.all = [...variables.values()];
  }

  of(node: Node | undefined): Variable | undefined {
    return node && this.byName.get(node);
  }

  /** Looks through variables that are given one value and never another. */
  resolved(start: Node): Node {
    let node = start;
    for (let steps = 0; steps < 20; steps++) {
      const { writes = [], declaration } = this.of(node) ?? {};
      const value =
        writes.length === 1 &&
        (!declaration || declaration === writes[0]) &&
        valueGivenTo(writes[0]);
      if (!value) break;
      node = value;
    }
    return node;
  }
}
