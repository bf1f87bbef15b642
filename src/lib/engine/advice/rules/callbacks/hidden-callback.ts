/** Callbacks that are put in a table, returned or "registered", as the plug-ins of other programs are. */
import type { LuaFunction } from '../../../code/flow.ts';
import { valueGivenTo } from '../../../code/variables.ts';
import {
  ancestors,
  argumentsOf,
  baseOf,
  enclosingFunction,
  isCall,
  isTarget,
  isWithin,
  type Node,
} from '../../../lua/tree.ts';
import type { Edit } from '../../../problem.ts';
import { callbackMeantBy, HIDING } from '../../callback-names.ts';
import { fixOf, lineBreakAt, removed, removedWithGap } from '../../edits.ts';
import type { Evidence, Rule } from '../../rule.ts';

interface Hidden {
  /** What gives it its name. */
  holder: Node;
  /** A function, or a variable that holds one. */
  value: Node;
  meant: string;
  statement: Node;
}

function hiddenCallbacks(evidence: Evidence): Hidden[] {
  const { code, flow, callbacks, screen } = evidence;
  if (screen.printed) return [];
  return code.nodes.flatMap((holder): Hidden | [] => {
    let name: string | undefined;
    let value: Node | undefined;
    if (holder.type === 'TableKeyString') [name, value] = [holder.key.name, holder.value as Node];
    else if (holder.type === 'MemberExpression' && isTarget(holder))
      [name, value] = [holder.identifier.name, valueGivenTo(holder)];
    else if (
      holder.type === 'ReturnStatement' &&
      holder.children[0]?.type === 'FunctionDeclaration'
    )
      [name, value] = ['filter', holder.children[0]];
    else if (
      isCall(holder) &&
      holder.parent?.type === 'CallStatement' &&
      callbacks.failures.size > 0 &&
      !flow.functionCalled(holder) &&
      !/^table/.test(code.text(holder))
    )
      [name, value] = [
        code
          .text(holder)
          .split(/function|\n/)[0]
          .replace(/\W/g, '')
          .replace(/^.*?(?=on[A-Z])/, ''),
        argumentsOf(holder).at(-1),
      ];
    if (!name || !value || flow.variables.resolved(value).type !== 'FunctionDeclaration') return [];
    const statement = [holder, ...ancestors(holder)].at(-2)!;
    const isInFunction = enclosingFunction(holder) && enclosingFunction(holder) !== value;
    // What the code looks up again, or may look up by a variable, is an ordinary helper.
    const table = flow.variables.of(baseOf(holder) ?? statement.children[0]);
    const isLookedUp =
      code
        .mentions(name)
        .some(
          (other) =>
            other !== holder &&
            other.type !== 'StringLiteral' &&
            !isTarget(other) &&
            other.type !== 'TableKeyString',
        ) ||
      table?.reads.some(
        ({ parent }) =>
          parent?.type === 'IndexExpression' || (isCall(parent) && enclosingFunction(parent!)),
      );
    const meant = !isInFunction && !isLookedUp && !HIDING.test(name) && callbackMeantBy(name);
    return meant && !callbacks.has(meant) && (holder.chunk === 'script' || name === meant)
      ? { holder, value, meant, statement }
      : [];
  });
}

export const hiddenCallback: Rule = {
  id: 'hidden-callback',
  lesson: 'learn/troubleshooting/#nothing-changes',
  *check(evidence) {
    const { code, flow } = evidence;
    const hidden = hiddenCallbacks(evidence);
    if (hidden.length === 0) return;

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
          ({ value }) =>
            isWithin(node, value) && !(value as LuaFunction).parameters?.includes(node),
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

    const places = hidden.map(({ holder }) =>
      code.place({ ...holder, to: holder.from + code.text(holder).search(/[\s(]|$/) }),
    );
    yield {
      cause:
        'The app cannot find this function, because it is inside a table, a call or a `return`.',
      effect: 'On the phone this function does nothing, and no error is shown.',
      remedy: `Write it as \`function ${hidden[0].meant}(…)\`, outside any table or call.`,
      places,
      covers: places,
      fix: fixOf(
        `Make it ${hidden.map(({ meant }) => `\`${meant}\``).join(' and ')}`,
        !usesSelf && edits,
        leftovers,
      ),
    };
  },
};
