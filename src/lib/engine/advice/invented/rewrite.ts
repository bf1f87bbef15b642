/** One fix that puts the app's own Lua in place of every invented name. */
import type { ChunkName } from '../../lua/syntax.ts';
import { keyAccess, luaString } from '../../lua/literals.ts';
import {
  argumentsOf,
  baseOf,
  isCall,
  isComparison,
  isEquality,
  isTarget,
  isWithin,
  type Node,
} from '../../lua/tree.ts';
import { applyEdits, countOf, type Edit, type Fix } from '../../problem.ts';
import { CALLBACKS } from '../../simpletask/callback-facts.ts';
import { fixOf, replaced, withHelper } from '../edits.ts';
import type { Evidence } from '../rule.ts';
import { HELPERS, STATUS } from './dictionary.ts';
import type { Use } from './find-uses.ts';
import { partOf, TaskArguments } from './task-arguments.ts';

/** Whether the code joins, searches or compares a value as text. */
export function isUsedAsText({ code, flow }: Evidence, value: Node): boolean {
  const meaning = flow.meaningOf(value);
  const isText = (node: Node): boolean =>
    !!code.string(flow.variables.resolved(node)) ||
    /^os\.date\("%|^e\./.test(flow.meaningOf(node) ?? code.text(flow.variables.resolved(node)));
  return code.nodes.some((node) => {
    const { parent } = node;
    if (
      !parent ||
      !(flow.variables.resolved(node) === value || (meaning && flow.meaningOf(node) === meaning))
    )
      return false;
    return 'operator' in parent
      ? parent.operator === '..' ||
          ((isComparison(parent) || parent.operator === 'or') && parent.children.some(isText))
      : flow
          .calls()
          .some(
            ({ name, args }) => /^string\.(?:g?match|g?sub|find)/.test(name) && args[0] === node,
          );
  });
}

/** The dictionary's Lua, or a form of it that suits what the code does with the value. */
function inContext(evidence: Evidence, { node, name, lua }: Use): string {
  const { code, flow } = evidence;
  const { parent } = node;
  const asText = {
    '$f.due': '$e.due',
    '$f.threshold': '$e.t',
    'midnight(0)': 'os.date("%Y-%m-%d")',
  }[lua];
  if (lua === STATUS) {
    const texts = code.all('StringLiteral').map((text) => code.text(text));
    const own = (words: RegExp, usual: string): string =>
      texts.find((text) => words.test(text.slice(1, -1))) ?? usual;
    return `$f.completed and ${own(/^(?:done|completed?|finished|closed|x)$/i, '"done"')} or ${own(/^(?:open|active|pending|todo|incomplete)$/i, '"open"')}`;
  }
  // A position is only needed where it is compared with a number.
  if (lua.endsWith('0 or -1') && !parent?.children.some((side) => /^-?\d$/.test(code.text(side))))
    return '$0[$1]';
  if (asText && isUsedAsText(evidence, node)) return asText;
  // `f.text` has no lists, tags or dates.
  const needsLine = (): boolean =>
    /onAdd|onTextSearch/.test(flow.callbackAround(node) ?? '') ||
    code
      .all('StringLiteral')
      .some(
        (text) =>
          /^\^?(?:@|%?\+\w|%\+|\w+:|x |%?\((?:[A-Z]|%u)%?\))/.test(code.string(text) ?? '') &&
          isCall(text.parent) &&
          /find|match|sub|contains|includes|with/i.test(code.keyOf(baseOf(text.parent)!) ?? ''),
      );
  if (lua === '$f.text' && needsLine()) return '$t';
  if (
    lua.endsWith('[$1]') &&
    !lua.startsWith('$e') &&
    isEquality(parent) &&
    /false/.test(code.text(parent!))
  )
    return `${lua} ~= nil`;
  const isOneName = /^\$f\.(?:lists|tags)$/.test(lua) && !/s$/.test(name);
  return isOneName && /Return|Logical/.test(parent?.type ?? '') ? `next(${lua})` : lua;
}

/** `onFilter(task)`, where `task` is never used as text: it needs only to come second. */
function wantsFieldsFirst(evidence: Evidence, uses: Use[]): boolean {
  const { code, flow } = evidence;
  const isField = (node: Node): boolean =>
    uses.some((use) => use.node === node || (use.subject === node && !use.lua.includes('$0'))) ||
    flow.isCondition(node) ||
    /^\w+ [=~]= nil$/.test(code.text(node.parent!)) ||
    // An `onDisplay` that sets the text and returns the task.
    (flow.callbackAround(node) === 'onDisplay' &&
      code.mentions('text').some(isTarget) &&
      /^\w+\.text$|^return/.test(code.text(node.parent!))) ||
    (!!flow.functionCalled(node.parent!) && argumentsOf(node.parent!).includes(node));
  return (
    [...flow.callbacks].every(
      ([{ parameters }, name]) =>
        !CALLBACKS[name].parameters ||
        (parameters.length === 1 &&
          name !== 'onTextSearch' &&
          code.text(parameters[0] as Node) !== 't'),
    ) &&
    uses.some(({ subject }) => partOf(evidence, subject) === 't') &&
    flow.variables.all.every(({ reads }) =>
      reads.every((read) => partOf(evidence, read) !== 't' || isField(read)),
    )
  );
}

export function rewrite(evidence: Evidence, uses: Use[], instead?: string): Fix | undefined {
  const { code } = evidence;
  const parameters = new TaskArguments(evidence, wantsFieldsFirst(evidence, uses));
  const templates = uses.map((use) => {
    const lua = instead ?? inContext(evidence, use);
    return parameters.fill(
      partOf(evidence, use.subject) === 'f' ? lua.replaceAll('$f', '$0') : lua,
      use.node,
    );
  });
  const helpers: Edit[] = [];
  let edits = parameters.edits();

  // The innermost first, so that each finds the changes within it already made.
  for (const [index, { node, subject, args }] of [...uses.entries()].reverse()) {
    const inside = (part: Node): Edit[] =>
      edits.filter(
        ({ source, from, to }) =>
          isWithin({ chunk: source, from, to } as Node, part) && from < part.to,
      );
    const textOf = (part: Node): string =>
      applyEdits(
        code.text(part),
        inside(part).map(({ from, to, insert }) => ({
          from: from - part.from,
          to: to - part.from,
          insert,
        })),
      );
    const literal = args[0] && code.string(args[0]);
    const template = templates[index];
    if (template === undefined || (template.includes('gsub') && literal === undefined)) continue;

    const lua = template
      .replace(/^\w+(?=\()|midnight/g, (name) => {
        const helper = Object.hasOwn(HELPERS, name) && withHelper(code, node, name, HELPERS[name]);
        if (helper) helpers.push(...helper.edits);
        return helper ? helper.name : name;
      })
      .replace(
        /(gsub\(|\[|#)?\$([012])(\]|[:[]| [*+-])?/g,
        (_, before = '', position: string, after = '') => {
          if (literal !== undefined && position === '1') {
            if (before === '[') return keyAccess('', literal.replace(/^[@+]|:$/, ''));
            if (before === 'gsub(')
              return before + luaString(literal.replace(/[$%()*+.?[\]^-]/g, '%$&'));
          }
          const part = [subject!, ...args][+position];
          const isLoose =
            /^(?:Binary|Logical)/.test(part.type) ||
            (after === ':' && part.type === 'StringLiteral');
          return before + (isLoose && after !== ']' ? `(${textOf(part)})` : textOf(part)) + after;
        },
      );
    const operator =
      /^(?:not|#)/.exec(template)?.[0] ??
      / (or) /.exec(template.replace(/\(.*\)/, ''))?.[1] ??
      / (and) /.exec(template)?.[1] ??
      / ([=~]=|[<>+-]) [^)]*(?:\(.*\))?$/.exec(template)?.[1];
    // `not (x ~= nil)` reads badly, and a condition needs no test for `nil`.
    const plain =
      evidence.flow.isCondition(node) && operator === '~=' && lua.replace(/ ~= nil$/, '');
    const edit =
      operator && !plain ? replaced(code, node, lua, operator) : code.edit(node, plain || lua);
    const swallowed = inside(node);
    edits = [...edits.filter((other) => !swallowed.includes(other)), edit];
  }

  const changes = edits.filter(
    (edit) => code.text({ ...edit, chunk: edit.source as ChunkName }) !== edit.insert,
  );
  const names = changes.filter(({ from }) => uses.some(({ node }) => node.from === from));
  const label =
    names.length === 0
      ? `Write the arguments as \`(${changes[0]?.insert})\``
      : new Set(names.map(({ insert }) => insert)).size === 1 && names[0].insert.length < 60
        ? `Change it to \`${names[0].insert}\``
        : `Use the app’s real names, in ${countOf(names.length, 'place')}`;
  return fixOf(label, helpers, changes);
}
