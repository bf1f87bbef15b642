/** Moves callbacks out of the table, call or `return` that hides them. */
import type { LuaFunction } from '../../../code/flow.ts';
import { valueGivenTo } from '../../../code/variables.ts';
import { baseOf, isWithin, type Node } from '../../../lua/tree.ts';
import type { Edit, Fix } from '../../../problem.ts';
import { fixOf, lineBreakAt, removed, removedWithGap } from '../../edits.ts';
import type { Evidence } from '../../rule.ts';

export interface Hidden {
  /** What gives it its name. */
  holder: Node;
  /** A function, or a variable that holds one. */
  value: Node;
  meant: string;
  statement: Node;
}

export function asCallbacks({ code, flow }: Evidence, hidden: Hidden[]): Fix | undefined {
  const declared = ({ holder, value, meant }: Hidden): string =>
    value.type === 'FunctionDeclaration'
      ? code
          .text(value)
          .replace(/^[^(]*\((?:self,? *)?/, `function ${meant}(`)
          .replaceAll(lineBreakAt(code, holder).replace(/^ $/, '\n'), '\n')
      : `${meant} = ${code.text(value)}`;
  const edits = [...new Set(hidden.map(({ statement }) => statement))].flatMap(
    (statement): Edit[] => {
      const own = hidden.filter((one) => one.statement === statement);
      const text = own.map(declared).join('\n\n');
      if (own[0].holder.type !== 'TableKeyString' || /Return|Call/.test(statement.type))
        return [code.edit(statement, text)];
      const fields = own.map(({ holder }) => {
        const comma =
          /^\s*[,;]/.exec(code.text({ ...holder, from: holder.to, to: statement.to }))?.[0] ?? '';
        return removed(code, { ...holder, to: holder.to + comma.length });
      });
      return [...fields, code.edit({ ...statement, from: statement.to }, `\n\n${text}`)];
    },
  );
  const usesSelf = code
    .variables('self')
    .some((node) =>
      hidden.some(
        ({ value }) => isWithin(node, value) && !(value as LuaFunction).parameters?.includes(node),
      ),
    );

  // An empty table that held only the callbacks has no more use.
  const { declaration, reads = [] } = flow.variables.of(baseOf(hidden[0].holder)) ?? {};
  const rest = reads.filter(({ parent }) => !hidden.some(({ holder }) => holder === parent));
  const isEmpty =
    declaration &&
    code.text(valueGivenTo(declaration) ?? declaration) === '{}' &&
    rest.every(({ parent }) => parent?.type === 'ReturnStatement');
  const leftovers = isEmpty
    ? [declaration, ...rest].map(({ parent }) => removedWithGap(code, parent!))
    : [];

  return fixOf(
    `Make it ${hidden.map(({ meant }) => `\`${meant}\``).join(' and ')}`,
    !usesSelf && edits,
    leftovers,
  );
}
