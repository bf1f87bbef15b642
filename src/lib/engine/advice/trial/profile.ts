/** What each expression of a script gave, over all the tasks that it was tried on. */
import type { Code } from '../../code/code.ts';
import type { Node } from '../../lua/tree.ts';
import type { TypeName, Value } from '../../lua/value.ts';
import { isString, isTruthy, NIL, numberOf, rawText, typeName } from '../../lua/vm/index.ts';

type Scalar = string | number;

export interface Seen {
  types: Set<TypeName>;
  /** The first few distinct texts and numbers. */
  values: Set<Scalar>;
  wasTrue: boolean;
  wasFalse: boolean;
}

const MOST_VALUES = 24;
const LONGEST_TEXT = 200;
const MOMENTS = { from: 1e9, to: 4e9 };

export const isMoment = (value: unknown): value is number =>
  typeof value === 'number' && value > MOMENTS.from && value < MOMENTS.to;

export class Profile {
  /** Goes up whenever an expression does something that it has not done before. */
  discoveries = 0;
  private readonly seen = new Map<Node, Seen>();
  private readonly code: Code;

  constructor(code: Code) {
    this.code = code;
  }

  note(node: Node, value: Value = NIL): void {
    let seen = this.seen.get(node);
    if (!seen)
      this.seen.set(
        node,
        (seen = { types: new Set(), values: new Set(), wasTrue: false, wasFalse: false }),
      );
    const outcome = isTruthy(value) ? 'wasTrue' : 'wasFalse';
    const type = typeName(value);
    if (!seen[outcome] || !seen.types.has(type)) this.discoveries++;
    seen[outcome] = true;
    seen.types.add(type);
    if (seen.values.size === MOST_VALUES) return;
    const scalar = isString(value) ? rawText(value, LONGEST_TEXT) : numberOf(value);
    if (scalar !== undefined) seen.values.add(scalar);
  }

  /** Undefined for code that never ran. */
  of(node: Node): Seen | undefined {
    return this.seen.get(node);
  }

  private literal(node: Node): Scalar | undefined {
    return node.type === 'NumericLiteral' ? node.value : this.code.string(node);
  }

  valuesOf(node: Node | undefined): Scalar[] {
    const literal = node && this.literal(node);
    return literal === undefined ? [...((node && this.of(node)?.values) ?? [])] : [literal];
  }

  /** The one text or number that a node gave, if it never gave anything else. */
  constantOf(node: Node | undefined): Scalar | undefined {
    const values = this.valuesOf(node);
    return node && values.length === 1 && (this.of(node)?.types.size ?? 1) === 1
      ? values[0]
      : undefined;
  }

  typesOf(node: Node): TypeName[] {
    const literal = /^(String|Numeric|Boolean|Nil)Literal$/
      .exec(node.type)?.[1]
      .toLowerCase()
      .replace('numeric', 'number');
    if (literal) return [literal as TypeName];
    return node.type === 'TableConstructorExpression'
      ? ['table']
      : [...(this.of(node)?.types ?? [])];
  }

  /** Whether a node gave seconds since 1970. A stand-in for "no date", such as 0, does not count against it. */
  holdsMoments(node: Node): boolean {
    const values = this.valuesOf(node);
    return values.some(isMoment) && values.filter((value) => !isMoment(value)).length <= 1;
  }
}
