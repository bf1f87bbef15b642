/** What the reader may have meant by a name that does not exist. */
import { variablesOf } from '../../../lua/take-snapshot.ts';
import {
  ancestors,
  baseOf,
  enclosingFunction,
  isCall,
  isEquality,
  isLocal,
  isTarget,
  isWithin,
  type Node,
} from '../../../lua/tree.ts';
import { keyAccess, LUA_KEYWORDS, luaString } from '../../../lua/literals.ts';
import { THEMES } from '../../../simpletask/callback-facts.ts';
import { fieldFacts } from '../../../simpletask/fields.ts';
import { keysOf, LIBRARIES } from '../../libraries.ts';
import { fixOf, insertedBefore, parameterAt, removedWithGap } from '../../edits.ts';
import type { Evidence, Finding } from '../../rule.ts';
import { likelyName } from '../../vocabulary.ts';

const OTHER_LUAS = new Map([
  ['unpack', 'table.unpack'],
  ['loadstring', 'load'],
  ['null', 'nil'],
  ['None', 'nil'],
  ['undefined', 'nil'],
]);
const ABSENT = ['utf8', 'debug', 'setfenv', 'getfenv', 'module'];

type Guess = Pick<Finding, 'remedy' | 'fix' | 'lesson' | 'covers'> & { cause?: string };

export const isOfOtherLua = (name: string): boolean =>
  OTHER_LUAS.has(name) || ABSENT.includes(name);

export const hasDefault = (node: Node): boolean =>
  node.parent?.type === 'LogicalExpression' &&
  node.parent.operator === 'or' &&
  node.parent.left === node;

/** A `local` that is further down, in the config, or inside a block that has ended. */
function outOfReach({ code }: Evidence, name: string, node: Node): Guess | undefined {
  const statements = code
    .variables(name)
    .filter(
      (other) => isLocal(other) && isTarget(other) && code.text(other.parent!).startsWith('local'),
    )
    .map(({ parent }) => parent!);
  const [first] = statements;
  if (!first) return undefined;
  const withoutLocal = statements.map((statement) =>
    code.edit(
      { ...statement, to: statement.from + code.text(statement).search(/(?<=^local\s+)\S/) },
      '',
    ),
  );
  const user = [...ancestors(node)].at(-2)!;
  if (first.parent?.type === 'Chunk')
    return {
      cause: `\`${name}\` is \`local\`${first.chunk === node.chunk ? ' and is defined below' : ' in other code'}, so this line cannot use it.`,
      remedy:
        first.chunk === node.chunk
          ? 'Move it above this line, or remove the word `local`.'
          : 'Remove the word `local` in the Lua config, to share it with scripts.',
      fix:
        first.chunk === node.chunk && !enclosingFunction(node)
          ? fixOf(
              `Move \`${name}\` up`,
              insertedBefore(code, user, code.text(first)),
              removedWithGap(code, first),
            )
          : fixOf(`Remove \`local\` from \`${name}\``, withoutLocal[0]),
    };
  const block = [...ancestors(first)].find(({ parent }) => parent && isWithin(node, parent));
  return {
    cause: `\`${name}\` is \`local\` in another block, so this line cannot use it.`,
    remedy: 'A `local` exists only below its own line, inside its own function or block.',
    fix: fixOf(
      `Create \`${name}\` before the block`,
      !!block &&
        block.to < node.from &&
        enclosingFunction(first) === enclosingFunction(node) &&
        insertedBefore(code, block, `local ${name}`),
      withoutLocal,
    ),
  };
}

/** The Lua for a word that is written as in speech, or `text` if it only lacks its quotes. */
function plainWordAs(evidence: Evidence, name: string, node: Node): string | undefined {
  const { flow, vocabulary } = evidence;
  const callback = flow.callbackAround(node);
  const isReturned = node.parent?.type === 'ReturnStatement';
  if (callback === 'onFilter' && isReturned && /^(?:show|yes|hide|no)$/i.test(name))
    return String(/^[sy]/i.test(name));
  const set = (['lists', 'tags'] as const).find((names) => vocabulary[names].has(name));
  const fields = set && flow.isCondition(node) ? parameterAt(evidence, node, 'f') : undefined;
  if (fields?.edits.length === 0) return `${fields.name}.${set}.${name}`;
  const isCompared =
    isEquality(node.parent) &&
    node.parent!.children.some((side) => /^e\.(?!due$|t$)/.test(flow.meaningOf(side) ?? ''));
  const isWord = /^[A-Z]?[a-z]+$/.test(name);
  return isWord && (isCompared || (isReturned && callback === 'onGroup' && /^[A-Z]/.test(name)))
    ? 'text'
    : undefined;
}

export function guess(evidence: Evidence, name: string, node: Node): Guess | undefined {
  const { code, callbacks, vocabulary } = evidence;
  const instead = (meant: string, lesson?: string): Guess => ({
    remedy: `You probably mean \`${meant}\`.`,
    fix: code.replaceAll(node, meant),
    lesson,
  });
  const { parent } = node;
  const [, table, dashed] =
    (parent?.type === 'BinaryExpression' && /^(\S+)\.(\w+(?:-\w+)+)$/.exec(code.text(parent))) ||
    [];
  if (dashed) {
    const meant = keyAccess(table, dashed);
    return {
      remedy: `The dash is a minus sign. For a name with a dash, write \`${meant}\`.`,
      fix: code.replace(parent, meant),
      covers: code.place(parent),
      lesson: 'learn/nil-dots-nesting/#when-a-dot-will-not-do',
    };
  }
  const standIn = OTHER_LUAS.get(name);
  if (standIn) return instead(standIn);
  if (LUA_KEYWORDS.includes(name.toLowerCase()))
    return instead(name.toLowerCase(), 'learn/troubleshooting/#phone-keyboards');
  const word = ['true', 'false', 'nil'].find(
    (known) => [...known].sort().join() === [...name].sort().join(),
  );
  if (word) return instead(word);
  const library =
    baseOf(parent) === node &&
    isCall(parent) &&
    LIBRARIES.find((table) => keysOf(callbacks, table).includes(name));
  if (library && !code.variables(name).some(isLocal)) return instead(`${library}.${name}`);
  const [call, point] =
    /^utf8\.char\((0x[\da-f]{2,5}|\d{2,6})\)$/i.exec(code.text(parent?.parent ?? node)) ?? [];
  if (call)
    return {
      remedy: 'Type the character itself, in quotes.',
      fix: code.replaceAll(parent!.parent, luaString(String.fromCodePoint(Number(point)))),
    };
  if (ABSENT.includes(name))
    return { remedy: 'Other versions of Lua have it, but the Lua on the phone does not.' };
  if (fieldFacts(name))
    return { remedy: `A task’s fields are in the second argument: \`f.${name}\`.` };
  if (code.assignments(name).length > 0)
    return {
      remedy:
        'The Lua config cannot use the variables of a script. Give the value to the function as an argument.',
    };
  if (code.variables(name).some(isLocal))
    return (
      outOfReach(evidence, name, node) ?? {
        remedy: 'A parameter exists only inside its own function.',
      }
    );
  if (/^[tfe]$/.test(name))
    return { remedy: 'Name all three arguments of the callback: `(t, f, e)`.' };

  const defined = [
    ...code
      .variables()
      .filter((other) => isLocal(other) || code.assignments(other.name).length > 0),
    ...variablesOf(callbacks.machine.globals),
  ];
  const names = new Set(
    defined
      .map((variable) => variable.name)
      .filter(
        (other) =>
          !code
            .variables(other)
            .some(
              (own) =>
                isLocal(own) &&
                isTarget(own) &&
                isWithin(node, own.parent!) &&
                own.parent?.type === 'LocalStatement',
            ),
      ),
  );
  const sameButForCase = [...names].find((other) => other.toLowerCase() === name.toLowerCase());
  const quoteIt = {
    cause: `\`${name}\` has no quotes, so Lua reads it as a variable that does not exist.`,
    remedy: `If you mean the text itself, put it in quotes: \`"${name}"\`.`,
    fix: code.replaceAll(node, `"${name}"`),
  };
  const likely = likelyName(name, names);
  const isKey = parent?.type === 'IndexExpression' && parent.index === node;
  const isName = vocabulary.lists.has(name) || vocabulary.tags.has(name) || /^[A-Z]$/.test(name);
  const isSearched =
    isCall(parent) &&
    /find|match/.test(code.keyOf(baseOf(parent)!) ?? '') &&
    baseOf(parent) !== node;
  const isValue = isEquality(parent) || parent?.type === 'TableValue';
  if (isName ? isKey || isValue || isSearched : (isKey || isSearched) && !likely) return quoteIt;
  // `local days = DAYS or 7` means the other name on purpose.
  if (hasDefault(node)) return undefined;
  if (THEMES.includes(name)) return quoteIt;
  const meant = sameButForCase || likely ? undefined : plainWordAs(evidence, name, node);
  if (meant) return meant === 'text' ? quoteIt : instead(meant);
  if (sameButForCase) return instead(sameButForCase);
  return likely ? instead(likely) : undefined;
}
