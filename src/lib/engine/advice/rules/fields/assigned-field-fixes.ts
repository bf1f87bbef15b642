/** Makes a change to a field on the line of the new task itself. */
import { luaString } from '../../../lua/literals.ts';
import { ancestors, type Node } from '../../../lua/tree.ts';
import { lineBreakAt } from '../../edits.ts';
import type { Evidence } from '../../rule.ts';

export interface Change {
  statement: Node;
  /** A field, the key of an extension, or `end of line` for `task:append(" @home")`. */
  key: string;
  value: Node | string | undefined;
}

const SIGNS: Record<string, string> = {
  lists: '@',
  tags: '+',
  threshold: 't:',
  recurrence: 'rec:',
};

/** The statement that makes the same change to the line. */
export function onTheLine(
  evidence: Evidence,
  { statement, key, value }: Change,
  line: string,
): string | undefined {
  const { code, flow, trial } = evidence;
  if (!value || /^c(?:omplet|reate)/.test(key)) return undefined;
  // `f.priority = f.priority or "C"`
  const [old, usual] =
    typeof value !== 'string' && value.type === 'LogicalExpression' ? value.children : [];
  if (old && code.text(old) === code.text(statement.children[0])) {
    const change = onTheLine(evidence, { statement, key, value: usual }, line);
    return change && `if not ${code.text(old)} then ${change} end`;
  }
  if (typeof value !== 'string' && value.type === 'TableConstructorExpression') {
    const changes = value.children.map(({ type, children: [first] }) =>
      onTheLine(
        evidence,
        { statement, key, value: type === 'TableKeyString' ? code.text(first) : first },
        line,
      ),
    );
    return changes.includes(undefined) ? undefined : changes.join(lineBreakAt(code, statement));
  }
  const literal = typeof value === 'string' ? value : code.string(value);
  const known = literal ?? trial.profile.constantOf(value as Node);
  let text = typeof value === 'string' ? '' : code.text(value);
  if (typeof value !== 'string' && /^(?:Logical|Boolean|Nil)/.test(value.type)) return undefined;
  if (key === 'text') return `${line} = ${text.replace(/\b\w+\.text\b/g, line)}`;
  if (key === 'end of line')
    return `${line} = ${line} .. ${literal?.startsWith(' ') ? '' : '" " .. '}${text}`;
  const isSeconds =
    /^(?:due|threshold)$/.test(key) &&
    literal === undefined &&
    !/date\(/i.test(text) &&
    ![...flow.sourcesOf(value as Node)].some((source) => code.string(source)?.includes('%Y'));
  if (isSeconds) text = `os.date("%Y-%m-%d", ${text})`;

  const isSet = key === 'lists' || key === 'tags';
  const hasSign =
    isSet &&
    (known === undefined
      ? [...flow.sourcesOf(value as Node)].some((source) =>
          /^[@+]\w/.test(code.string(source) ?? ''),
        ) ||
        code.all('TableKeyString').some(({ value }) => /^[@+]\w/.test(code.string(value) ?? ''))
      : /^[@+]/.test(String(known)));
  const sign = hasSign ? '' : (SIGNS[key] ?? `${key}:`);
  const between = (before: string, after = ''): string =>
    literal === undefined
      ? `"${before}" .. ${text}${after && ` .. "${after}"`}`
      : luaString(before + literal + after);
  if (key === 'priority') return `${line} = ${between('(', ') ')} .. ${line}:gsub("^%(%u%) ", "")`;
  const isGuarded = [...ancestors(statement)].some(
    (outer) =>
      'condition' in outer && /\bnot |== (?:nil|0)/.test(code.text(outer.condition as Node)),
  );
  const added = between(` ${sign}`);
  if (isGuarded) return `${line} = ${line} .. ${added}`;
  return isSet
    ? `if not (${line} .. " "):find(${between(` ${sign}`, ' ')}, 1, true) then ${line} = ${line} .. ${added} end`
    : `${line} = ${line}:gsub(" ${sign}%S+", "") .. ${added}`;
}
