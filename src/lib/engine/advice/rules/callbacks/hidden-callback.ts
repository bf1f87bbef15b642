/** Callbacks that are put in a table, returned or "registered", as the plug-ins of other programs are. */
import { valueGivenTo } from '../../../code/variables.ts';
import {
  ancestors,
  argumentsOf,
  baseOf,
  enclosingFunction,
  isCall,
  isTarget,
  type Node,
} from '../../../lua/tree.ts';
import { callbackMeantBy, HIDING } from '../../callback-names.ts';
import type { Evidence, Rule } from '../../rule.ts';
import { type Hidden, asCallbacks } from './hidden-callback-fixes.ts';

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
    const { code } = evidence;
    const hidden = hiddenCallbacks(evidence);
    if (hidden.length === 0) return;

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
      fix: asCallbacks(evidence, hidden),
    };
  },
};
