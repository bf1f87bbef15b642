/** Lua conditions, laid out to fit a phone. */

export type Expression =
  /** `isComparison` needs brackets after `not`. */
  | { text: string; isComparison?: boolean }
  | { join: 'and' | 'or'; of: Expression[] }
  | { not: Expression };

const WIDTH = 42;

export const comparison = (left: string, operator: string, right: string): Expression => ({
  text: `${left} ${operator} ${right}`,
  isComparison: true,
});

export function joined(join: 'and' | 'or', parts: Expression[]): Expression {
  const of = parts.flatMap((part) => ('join' in part && part.join === join ? part.of : [part]));
  return of.length === 1 ? of[0] : { join, of };
}

function oneLine(expression: Expression, isBare = false): string {
  if ('text' in expression) return expression.text;
  if ('not' in expression) {
    const inner = oneLine(expression.not);
    return 'isComparison' in expression.not ? `not (${inner})` : `not ${inner}`;
  }
  const text = expression.of.map((part) => oneLine(part)).join(` ${expression.join} `);
  return isBare ? text : `(${text})`;
}

/** `lead` is what stands before it on its first line. */
export function laidOut(
  expression: Expression,
  lead: string,
  indent: string,
  isBare = true,
): string[] {
  const line = indent + lead + oneLine(expression, isBare);
  if (line.length <= WIDTH || 'text' in expression) return [line];
  if ('not' in expression)
    return 'text' in expression.not
      ? [line]
      : laidOut(expression.not, `${lead}not `, indent, false);

  const { join, of } = expression;
  const deeper = `${indent}  `;
  const rest = of.slice(1).flatMap((part) => laidOut(part, `${join} `, deeper, false));
  return isBare
    ? [...laidOut(of[0], lead, indent, false), ...rest]
    : [`${indent}${lead}(`, ...laidOut(of[0], '', deeper, false), ...rest, `${indent})`];
}

/** `local name = { … }`, with an item a line if they do not fit on one. */
export function tableLocal(name: string, items: string[]): string {
  const line = `local ${name} = { ${items.join(', ')} }`.replace('{  }', '{}');
  return line.length <= WIDTH
    ? line
    : [`local ${name} = {`, ...items.map((item) => `  ${item},`), '}'].join('\n');
}

export const callback = (name: string, body: string[]): string =>
  [`function ${name}(t, f, e)`, ...body.map((line) => `  ${line}`), 'end'].join('\n');

export const localFunction: typeof callback = (name, body) => `local ${callback(name, body)}`;
