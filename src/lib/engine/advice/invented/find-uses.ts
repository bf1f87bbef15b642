/** Finds the uses of names that the app does not have. */
import { keyAccess } from '../../lua/literals.ts';
import {
  argumentsOf,
  baseOf,
  isCall,
  isLocal,
  isTarget,
  isVariable,
  operandsOf,
  type Node,
} from '../../lua/tree.ts';
import { field, isNil } from '../../lua/vm/index.ts';
import { EXTENSIONS, fieldFacts } from '../../simpletask/fields.ts';
import { fieldMeantBy, priorityMeantBy } from '../field-names.ts';
import { keysOf } from '../libraries.ts';
import type { Evidence } from '../rule.ts';
import { isNow } from '../rules/dates/date-forms.ts';
import { namesIn } from '../rules/sets/set-values.ts';
import { folded } from '../vocabulary.ts';
import { luaFor, type Kind } from './dictionary.ts';
import { partOf } from './task-arguments.ts';

export interface Use {
  node: Node;
  name: string;
  /** What the name was used on. */
  subject: Node | undefined;
  args: Node[];
  /** As in the dictionary. */
  lua: string;
}

export const SETS = /^(?:contexts|projects)$/;
/** Words that mean a field even with no table before them. */
const BARE_FIELDS = /^(?:contexts?|projects?|list|tag|prio|due_?date)$/i;

/** The `task` of `type(task) ~= "table"`, a guard that stops every task. */
export const doubtsTheLine = (evidence: Evidence, node: Node): boolean =>
  node.parent?.type === 'CallExpression' &&
  /^type ?\(\w+\) *~= *["']table["']$/.test(evidence.code.text(node.parent.parent!)) &&
  partOf(evidence, node) === 't';

/** `f.due or f.dueDate` tries the real field too, so the other name does no harm. */
export function isSpareName({ code, flow }: Evidence, node: Node | undefined): boolean {
  let chain = node;
  while (chain?.parent?.type === 'LogicalExpression' && chain.parent.operator === 'or')
    chain = chain.parent;
  const meant = `f.${fieldMeantBy((node && code.keyOf(node)) ?? '')}`;
  return !!chain && operandsOf(chain).some((other) => flow.meaningOf(other) === meant);
}

export function findUses(evidence: Evidence): Use[] {
  const { code, flow, callbacks, vocabulary } = evidence;
  const { globals } = callbacks.machine;
  const uses = new Map<Node, Use | undefined>();

  const isUnknown = (node: Node | undefined): boolean =>
    node?.type === 'Identifier' &&
    isVariable(node) &&
    !isLocal(node) &&
    code.assignments(node.name).length === 0 &&
    isNil(field(globals, node.name));
  const libraryHas = (library: string, name: string): boolean =>
    keysOf(callbacks, library).includes(name);
  const isOwnKey = (name: string): boolean =>
    code.mentions(name).some((node) => isTarget(node) || node.type === 'TableKeyString');

  /** The kinds that a value may be, the likeliest first. */
  function kindsOf(node: Node): Kind[] {
    const value = flow.variables.resolved(node);
    const part = (foundAt(value)?.lua.replace('$', '') ?? partOf(evidence, node) ?? '').replace(
      /^[tf]\.(\w+)$/,
      (_, key: string) => `f.${fieldMeantBy(key)}`,
    );
    if (part === 't') return ['task', 'text'];
    if (part === 'f' || (isUnknown(node) && /^(?:task|item|todo|self)$/.test(code.text(node))))
      return ['task'];
    if (part === 'e') return ['extensions'];
    if (
      /^f\.(?:lists|tags)$/.test(part) ||
      (value.type === 'LogicalExpression' &&
        /\.(?:lists|tags|contexts|projects)$/.test(code.text(value.children[0])))
    )
      return ['set'];
    if (/^f\.(?:due|threshold|\w+date)$|^midnight/.test(part) || isNow(evidence, node))
      return ['date'];
    return value.type === 'TableConstructorExpression' ? ['array'] : ['text'];
  }

  function translate(
    node: Node,
    name: string,
    subject: Node | undefined,
    args: Node[],
    kinds: Kind[],
  ): Use | undefined {
    const lua = kinds.map((kind) => luaFor(kind, folded(name), args.length)).find(Boolean);
    return lua === undefined ? undefined : { node, name, subject, args, lua };
  }

  function ofCall(node: Node, callee: Node): Use | undefined {
    const args = argumentsOf(node);
    const owner = baseOf(callee);
    const name = owner ? code.keyOf(callee) : code.text(callee);
    if (!name) return undefined;
    const isLibrary = !!owner && /^(?:string|table|os)$/.test(code.text(owner));
    const ownerKinds = owner && !isLibrary ? kindsOf(owner) : [];
    if (owner && isOwnKey(name) && ownerKinds[0] !== 'task') return undefined;
    if (owner && !isLibrary && !(isUnknown(owner) && ownerKinds[0] !== 'task'))
      return libraryHas(code.text(owner), name) ||
        (libraryHas('string', name) && ownerKinds.includes('text')) ||
        (isOwnKey(name) && !fieldMeantBy(name))
        ? undefined
        : translate(node, name, owner, args, ownerKinds);

    const exists = owner
      ? libraryHas(code.text(owner), name)
      : !isUnknown(callee) || code.variables(name).some(isLocal);
    // `string.find(f.tags, "x")` and `os.time(f.due)` give a real function the wrong kind of value.
    const wanted = { string: 'set', os: 'date' }[owner ? code.text(owner) : ''];
    if (exists && !(args[0] && kindsOf(args[0])[0] === wanted)) return undefined;
    if (exists) return translate(node, name, args[0], args.slice(1, 2), kindsOf(args[0]));
    // `hasTag(task, "x")`, `hasTag(t, f, e)` and `hasTag("x")` all ask about the task.
    const rest = args.filter((value) => !/task|extensions/.test(kindsOf(value)[0]));
    return (
      (args[0] && translate(node, name, args[0], args.slice(1), kindsOf(args[0]))) ??
      translate(node, name, undefined, rest, name.length > 2 ? ['nothing', 'task'] : [])
    );
  }

  function ofKey(node: Node, subject: Node): Use | undefined {
    const name = code.keyOf(node);
    const kinds = kindsOf(subject);
    const part = partOf(evidence, subject);
    if (
      node.type === 'IndexExpression' &&
      node.index.type === 'NumericLiteral' &&
      /^(?:t|f\.text)$/.test(part ?? '')
    )
      return {
        node,
        name: node.index.raw,
        subject,
        args: [],
        lua: `$0:sub(${node.index.value || 1}, ${node.index.value || 1})`,
      };
    // Elsewhere, the "tags" of a task are its extensions.
    if (
      name &&
      foundAt(subject)?.lua === '$f.tags' &&
      !vocabulary.tags.has(name) &&
      (vocabulary.e.has(name) || Object.hasOwn(EXTENSIONS, name))
    )
      return { node, name, subject, args: [], lua: keyAccess('$e', name) };
    if (isUnknown(subject) && /^prio/i.test(code.text(subject)) && priorityMeantBy(name ?? ''))
      return { node, name: name!, subject, args: [], lua: `"${priorityMeantBy(name!)}"` };
    if (part === 'e' && SETS.test(name ?? '') && !vocabulary.e.has(name!))
      return translate(node, name!, subject, [], ['task']);
    if (name === undefined || /set|extensions/.test(kinds[0]) || (part === 'f' && fieldFacts(name)))
      return undefined;
    if (kinds[0] !== 'task')
      return (kinds[0] === 'date' ||
        name === 'length' ||
        namesIn(evidence, subject).length > 0 ||
        /^[tf]\.priority$/.test(flow.meaningOf(subject) ?? '')) &&
        !isOwnKey(name)
        ? translate(node, name, subject, [], kinds)
        : undefined;
    if (
      code
        .mentions(name)
        .some((other) => isTarget(other) && partOf(evidence, baseOf(other)) === 'f') &&
      part === 'f'
    )
      return undefined;
    const holder =
      vocabulary.e.has(name) || Object.hasOwn(EXTENSIONS, name)
        ? '$e'
        : vocabulary.lists.has(name)
          ? '$f.lists'
          : vocabulary.tags.has(name) && '$f.tags';
    return (
      translate(node, name, subject, [], kinds) ??
      (holder ? { node, name, subject, args: [], lua: keyAccess(holder, name) } : undefined)
    );
  }

  function foundAt(node: Node): Use | undefined {
    if (uses.has(node) || isTarget(node) || (isCall(node.parent) && baseOf(node.parent) === node))
      return uses.get(node);
    // A variable may be given a value that is made from itself.
    uses.set(node, undefined);
    const base = baseOf(node);
    const name = isUnknown(node) ? code.text(node) : '';
    const isBare =
      /^[a-z]/.test(name) && (/^[tfe]$/.test(name) || !code.variables(name).some(isLocal));
    const found = doubtsTheLine(evidence, node)
      ? { node, name: code.text(node), subject: undefined, args: [], lua: '$f' }
      : base
        ? (isCall(node) ? ofCall : ofKey)(node, base)
        : isBare
          ? translate(
              node,
              name,
              undefined,
              [],
              fieldFacts(name) || BARE_FIELDS.test(name) ? ['task'] : ['nothing'],
            )
          : undefined;
    uses.set(node, found);
    return found;
  }

  // Children come later in the list, so this way no chain of keys is followed to its end.
  return [...code.nodes]
    .reverse()
    .flatMap((node) => foundAt(node) ?? [])
    .sort((a, b) => a.node.from - b.node.from || b.node.to - a.node.to);
}
