/** The error that comes from `f.tags.trip-2027`, where Lua subtracts a number. */
import { keyAccess } from '../../../lua/literals.ts';
import type { Node } from '../../../lua/tree.ts';
import type { Failure } from '../../../simpletask/callbacks.ts';
import type { Evidence, Told } from '../../rule.ts';

export function explainDashedName(
  { code, flow, vocabulary }: Evidence,
  { fault: { kind, site } }: Failure,
): Told | undefined {
  if (kind !== 'arithmetic' || !site) return undefined;
  for (const node of code.all('MemberExpression')) {
    const after = code.text({ ...node, from: node.to, to: node.to + 100 });
    const rest = /^-\d\w*(?:-\w+|\.\d+)*/.exec(after)?.[0];
    if (!rest || node.chunk !== site.chunk) continue;
    const span = { chunk: node.chunk, from: node.from, to: node.to + rest.length };
    const name = node.identifier.name + rest;
    const table = flow.meaningOf(node.base as Node) ?? '';
    // A set holds no numbers, but `e.est-5` may well be a subtraction.
    const isName = /^f\.(?:lists|tags)$/.test(table) || (table === 'e' && vocabulary.e.has(name));
    if (!isName || site.to < span.from || span.to < site.from) continue;
    const meant = keyAccess(code.text(node.base as Node), name);
    return {
      cause: `In ${code.quote(span)}, Lua reads the dash as a minus sign.`,
      remedy: `For a name with a dash, write \`${meant}\`.`,
      fix: code.replace(span, meant),
      covers: code.place(span),
      lesson: 'learn/nil-dots-nesting/#when-a-dot-will-not-do',
    };
  }
  return undefined;
}
