import { shorten } from '../../../shorten.ts';
import type { LuaFunction } from '../../../code/flow.ts';
import { valueGivenTo } from '../../../code/variables.ts';
import { enclosingFunction, isLocal, type NodeOf } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { CALLBACK_NAMES, type CallbackName } from '../../../simpletask/callback-facts.ts';
import { callbackMeantBy, callbackSpeltAs, HIDING } from '../../callback-names.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence, Rule } from '../../rule.ts';

type Name = NodeOf<'Identifier'>;

const EVENT =
  /^on_?(?:task)?_?(?:(?:un)?complet|done|finish|edit|updat|chang|delet|remov|archiv|sav|load|sync|start|open|init|refresh|creat|new|add|click|tap|select|colou?r|head|show|hide|render|search|calendar|remind|notif|widget|share|filter|sort|group|display)/i;
const TASK = /^(?:t|f|task\w*|item|todo|line|fields)$/;

/** Functions that are given a name which nothing in the script or config goes on to call. */
const unusedFunctions = ({ flow }: Evidence): [Name, LuaFunction][] =>
  flow.variables.all.flatMap(({ writes: [name], reads }) => {
    const value = name && valueGivenTo(name);
    const isUsed = reads.some(
      (read) => enclosingFunction(read) || read.parent?.type !== 'ReturnStatement',
    );
    return value?.type === 'FunctionDeclaration' && !isUsed
      ? [[name, value] as [Name, LuaFunction]]
      : [];
  });

function renaming(
  { code, flow }: Evidence,
  node: Name,
  owner: LuaFunction,
  meant: CallbackName,
): Fix | undefined {
  const { name } = node;
  if (meant === 'onFilter' && HIDING.test(name))
    return fixOf(
      `Add an \`onFilter\` that leaves out what \`${name}\` finds`,
      code.edit(
        { ...owner, from: owner.to },
        `\n\nfunction onFilter(t, f, e)\n  return not ${name}(${['t', 'f', 'e'].slice(0, owner.parameters.length).join(', ')})\nend`,
      ),
    );
  const start = code.text({ ...node.parent!, to: node.from });
  return fixOf(
    name === meant ? 'Remove `local`' : `Rename it to \`${meant}\``,
    code.edit({ ...node.parent!, to: node.to }, start.replace(/^local\s+/, '') + meant),
    flow.variables.of(node)!.reads.map((read) => code.edit(read, meant)),
  );
}

export const misspeltCallback: Rule = {
  id: 'misspelt-callback',
  lesson: 'learn/troubleshooting/#nothing-changes',
  *check(evidence) {
    const { code, flow, callbacks, screen } = evidence;
    const unused = unusedFunctions(evidence).filter(
      ([node]) => isLocal(node) || !CALLBACK_NAMES.includes(node.name as CallbackName),
    );
    // A script that prints is an experiment, and needs no callback.
    const isIdle =
      !screen.printed && ![...flow.callbacks.keys()].some(({ chunk }) => chunk === 'script');
    const taken = new Set<string>();
    for (const [node, owner] of unused) {
      const { name, chunk } = node;
      const [first, second] = owner.parameters.map((parameter) => code.text(parameter as Name));
      const readsTask = !!flow.variables
        .of(owner.parameters[0] as Name)
        ?.reads.some(({ parent }) => parent?.type === 'MemberExpression');
      const spelt = callbackSpeltAs(name);
      let meant = callbackMeantBy(name);
      // The config's `onHold` or `sortNames` may be a helper that other filters call.
      const isForApp =
        name === spelt ||
        (spelt && (/^on/i.test(name) || !spelt.startsWith('on'))) ||
        (chunk === 'config'
          ? EVENT.test(name) || (!first && /^(?:get|on)/.test(name) && meant?.startsWith('t'))
          : /^[oO]n[A-Z_]/.test(name) ||
            (!!meant && (TASK.test(first) || (isIdle && readsTask) || (!!spelt && !!second))));
      // Beside the real callback, a similar name is a spare version.
      if (isForApp && meant && name !== meant && callbacks.has(meant)) continue;
      const isAlone =
        isIdle &&
        chunk === 'script' &&
        TASK.test(first) &&
        !unused.some(([other]) => callbackMeantBy(other.name));
      if (!isForApp && !isAlone) continue;
      const answers = code
        .all('ReturnStatement')
        .filter((statement) => enclosingFunction(statement) === owner);
      const isTest =
        answers.length > 0 &&
        answers.every((answer) =>
          /true|false|not |[=~<>]=|[<>]|lists|tags|has|find/.test(code.text(answer)),
        );
      if (!meant && isAlone && unused.length === 1 && isTest && !EVENT.test(name))
        meant = 'onFilter';
      yield {
        cause:
          name === meant
            ? `\`${name}\` is \`local\`, so the app cannot find it.`
            : `The app never calls \`${shorten(name)}\`, because no callback has that name.`,
        effect: 'On the phone this function does nothing, and no error is shown.',
        remedy:
          name === meant
            ? 'Remove the word `local`.'
            : meant
              ? `The app calls \`${meant}\`. Write the name exactly like that.`
              : `The callbacks are ${CALLBACK_NAMES.map((known) => `\`${known}\``).join(', ')}.`,
        places: [code.place(node)],
        fix: meant && !taken.has(meant) ? renaming(evidence, node, owner, meant) : undefined,
      };
      taken.add(meant ?? '');
    }
  },
};
