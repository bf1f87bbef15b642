/** Fixes for an `onAdd` that loses or damages the new task. Each is tried, so one that does not fit is dropped. */
import { luaString } from '../lua/literals.ts';
import { isWithin, type Node } from '../lua/tree.ts';
import type { Edit, Fix } from '../problem.ts';
import { fixOf } from './edits.ts';
import { partOf, TaskArguments } from './invented/task-arguments.ts';
import { isJoin, piecesOf } from './joins.ts';
import { definitionOf } from './callback-definition.ts';
import { lastReturn, returnsOf, unusedResultOf } from './return-fixes.ts';
import type { Evidence } from './rule.ts';

/** Calls `change` for each `a .. b .. c` in `onAdd` that has the line in it, at position `at`. */
function changeJoins(
  evidence: Evidence,
  label: string,
  change: (texts: string[], at: number, known: (string | undefined)[]) => string[] | false,
): Fix | undefined {
  const { code, flow } = evidence;
  const edits = code
    .all('BinaryExpression')
    .filter((node) => isJoin(node) && !isJoin(node.parent) && flow.callbackAround(node) === 'onAdd')
    .flatMap((node): Edit | [] => {
      const pieces = piecesOf(node);
      const at = pieces.findIndex((piece) => partOf(evidence, piece) === 't');
      const texts = pieces.map((piece) =>
        piece.type === 'LogicalExpression' ? `(${code.text(piece)})` : code.text(piece),
      );
      const changed =
        at >= 0 &&
        change(
          texts,
          at,
          pieces.map((piece) => code.string(flow.variables.resolved(piece))),
        );
      return changed ? code.edit(node, changed.join(' .. ').replaceAll('" .. "', '')) : [];
    });
  return fixOf(label, edits);
}

export const withSpace = (evidence: Evidence): Fix | undefined =>
  changeJoins(evidence, 'Put a space between them', (texts, at, known) => [
    ...texts.slice(0, at),
    ...(at > 0 && !known[at - 1]?.endsWith(' ') ? ['" "'] : []),
    texts[at],
    ...(at + 1 < texts.length && !known[at + 1]?.startsWith(' ') ? ['" "'] : []),
    ...texts.slice(at + 1),
  ]);

export const movedToTheEnd = (evidence: Evidence): Fix | undefined =>
  changeJoins(evidence, 'Add it at the end of the line', (texts, at, known) => {
    if (at === 0 || known[0]?.startsWith('(')) return false;
    const front = texts
      .slice(0, at)
      .join(' .. ')
      .replace(/ \.\. " "$| (?=["']$)/, '');
    return [...texts.slice(at), '" "', front];
  });

export const priorityInFront = (evidence: Evidence): Fix | undefined =>
  changeJoins(
    evidence,
    'Put the priority first, and remove an old priority',
    (texts, at, known) => {
      const position = known.findIndex((text) => /^ ?\([A-Z]\) ?$/i.test(text ?? ''));
      return (
        position >= 0 && [
          luaString(`${known[position]!.trim().toUpperCase()} `),
          ...texts
            .map((text, index) => (index === at ? `${text}:gsub("^%(%u%) ", "")` : text))
            .filter((_, index) => index !== position),
        ]
      );
    },
  );

/** Nothing where the script asks which priority the task has, since it then means to change it. */
export function priorityIfNone(evidence: Evidence): Fix | undefined {
  if (evidence.code.mentions('priority').length > 0) return undefined;
  return changeJoins(
    evidence,
    'Add the priority only to tasks that have none',
    (texts, at, known) => {
      const position = known.findIndex((text) => /^\([A-Z]\) $/.test(text ?? ''));
      return (
        position === 0 && [
          `(${texts[at]}:find("^%(%u%) ") and "" or ${texts[0]})`,
          ...texts.slice(1),
        ]
      );
    },
  );
}

export const dateAsText = (evidence: Evidence): Fix | undefined =>
  changeJoins(evidence, 'Write the date as year-month-day', (texts, _, known) =>
    texts.map((text, index) => {
      if (!/\b(?:due|t):$/.test(known[index - 1] ?? '') || known[index] !== undefined) return text;
      return text.startsWith('os.date')
        ? text.replace(/\((?:"[^"]*"|'[^']*')?/, '("%Y-%m-%d"')
        : `os.date("%Y-%m-%d", ${text})`;
    }),
  );

export function fromTheWholeLine(evidence: Evidence): Fix | undefined {
  const { code, flow } = evidence;
  const owner = definitionOf(evidence, 'onAdd');
  const parameters = new TaskArguments(evidence);
  const returned = new Set(
    returnsOf(evidence, 'onAdd').flatMap((statement) => [...flow.sourcesOf(statement)]),
  );
  const edits = code
    .mentions('text')
    .filter(
      (node) =>
        owner && isWithin(node, owner) && returned.has(node) && flow.meaningOf(node) === 'f.text',
    );
  // Cutting the words at a position would cut the line somewhere else.
  if (!owner || /:sub\(/.test(code.text(owner))) return undefined;
  return fixOf(
    'Start from the whole line',
    edits.map((node) => code.edit(node, parameters.nameAt('t', node)!)),
    parameters.edits(),
  );
}

/** For an `onAdd` that returns only what it wants to add. */
export function addedToTheLine(evidence: Evidence): Fix | undefined {
  const { code, flow } = evidence;
  const parameters = new TaskArguments(evidence);
  const edits = returnsOf(evidence, 'onAdd').flatMap(({ children: [value] }) => {
    const start = value && !flow.dependsOnTask(value) && code.string(piecesOf(value)[0]);
    if (!start || !/^ ?(?:[@+]|\w+:)/.test(start)) return [];
    const space = start.startsWith(' ') ? '' : '" " .. ';
    return code.edit(value, `${parameters.nameAt('t', value)} .. ${space}${code.text(value)}`);
  });
  return edits.length > 0 ? fixOf('Add it to the line', edits, parameters.edits()) : undefined;
}

export function returningTheTask(evidence: Evidence): Fix | undefined {
  const { code } = evidence;
  const owner = definitionOf(evidence, 'onAdd');
  const parameters = new TaskArguments(evidence);
  const line = owner?.children[0] && parameters.nameAt('t', owner.children[0]);
  if (!line) return undefined;
  const returns = returnsOf(evidence, 'onAdd');
  const isEmpty = ({ children: [value] }: Node): boolean =>
    !value ||
    /^(?:nil|true|false)$/.test(code.text(value)) ||
    /^[fe]$/.test(partOf(evidence, value) ?? '');
  const last = (returns.length === 0 && unusedResultOf(evidence, owner)) || line;
  return fixOf(
    'Always return the task',
    returns.filter(isEmpty).map((statement) => code.edit(statement, `return ${line}`)),
    lastReturn(code, owner, last),
    parameters.edits(),
  );
}
