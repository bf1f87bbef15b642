/** Takes HTML and colour codes out of the text that a script makes. */
import { luaString } from '../../../lua/literals.ts';
import type { Node } from '../../../lua/tree.ts';
import { operand, type Change } from '../../edits.ts';
import { piecesOf, wholeJoin } from '../../joins.ts';
import type { Evidence } from '../../rule.ts';

/** In a text, this character and a number stand for a value that is joined to it. */
const VALUE = /\uf8ff(\d+)\uf8ff/;
const marked = (index: number): string => `\uf8ff${index}\uf8ff`;

/** Takes the codes out of the whole join or format, since a value may stand in the middle of a tag. */
export function withoutMarkup({ code, flow }: Evidence, text: Node, markup: RegExp): Change {
  const call = flow.callBehind(
    text.parent?.type === 'MemberExpression' ? text.parent.parent : text.parent,
  );
  if (call?.name === 'string.format' && call.args[0] === text) {
    const codes: string[] = [];
    const values: string[] = [];
    const format = (code.string(text) ?? '')
      .replace(/%[-\d.]*[a-z]|%%/g, (found) => (found === '%%' ? found : marked(codes.push(found))))
      .replace(markup, '')
      .replace(new RegExp(VALUE, 'g'), (_, index: string) => {
        values.push(`, ${code.text(call.args[+index] ?? text)}`);
        return codes[+index - 1];
      });
    return code.edit(call.node, `string.format(${luaString(format)}${values.join('')})`);
  }
  const whole = wholeJoin(text);
  const pieces = piecesOf(whole);
  const parts = pieces
    .map((piece, index) => code.string(piece) ?? marked(index))
    .join('')
    .replace(markup, '')
    .split(VALUE)
    .flatMap((part, index) =>
      index % 2 ? operand(code, pieces[+part]) : part ? luaString(part) : [],
    );
  return code.edit(whole, parts.join(' .. ') || '""');
}
