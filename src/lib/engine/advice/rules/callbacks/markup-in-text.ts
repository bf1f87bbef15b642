import { luaString } from '../../../lua/literals.ts';
import { argumentsOf, baseOf, isTarget, type Node } from '../../../lua/tree.ts';
import { shorten } from '../../../shorten.ts';
import { answersOnScreen, linesOf } from '../../callback-answers.ts';
import { fixOf, operand, removed, type Change } from '../../edits.ts';
import { partOf } from '../../invented/task-arguments.ts';
import { piecesOf, wholeJoin } from '../../joins.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

/** HTML tags, and the colour codes of a terminal. */
const MARKUP =
  /<\/?(?:[biusp]|br|em|strong|font|span|div|small|big|strike|del|mark|h\d|colou?r)(?:[ =][^<>]*)?\/?>|\p{Cc}\[[\d;]*m/giu;
const STYLE = /^(?:set)?_?(?:\w*colou?r|bold|italic|style|highlight|background)$/i;
const SIGN_INSTEAD = 'To mark a task, use capitals or a sign such as ★.';
/** In a text, this character and a number stand for a value that is joined to it. */
const VALUE = /\uf8ff(\d+)\uf8ff/;
const marked = (index: number): string => `\uf8ff${index}\uf8ff`;

/** Takes the codes out of the whole join or format, since a value may stand in the middle of a tag. */
function withoutMarkup({ code, flow }: Evidence, text: Node): Change {
  const call = flow.callBehind(
    text.parent?.type === 'MemberExpression' ? text.parent.parent : text.parent,
  );
  if (call?.name === 'string.format' && call.args[0] === text) {
    const codes: string[] = [];
    const values: string[] = [];
    const format = (code.string(text) ?? '')
      .replace(/%[-\d.]*[a-z]|%%/g, (found) => (found === '%%' ? found : marked(codes.push(found))))
      .replace(MARKUP, '')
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
    .replace(MARKUP, '')
    .split(VALUE)
    .flatMap((part, index) =>
      index % 2 ? operand(code, pieces[+part]) : part ? luaString(part) : [],
    );
  return code.edit(whole, parts.join(' .. ') || '""');
}

/** `task:setColor("red")` and `task.bold = true`. */
function* styleSetters(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  const setters = [...code.all('CallStatement'), ...code.all('AssignmentStatement')].filter(
    ({ type, children: [first] }) => {
      const named = type === 'CallStatement' ? baseOf(first)! : first;
      const task = baseOf(named) ?? argumentsOf(first)[0];
      return (
        STYLE.test(code.keyOf(named) ?? code.text(named)) &&
        /^[tf]$/.test(partOf(evidence, task) ?? '') &&
        !flow.functionCalled(first) &&
        // A script may keep a value there, for its own use.
        (type === 'CallStatement' || code.mentions(code.keyOf(named) ?? '').every(isTarget))
      );
    },
  );
  const places = setters.map((statement) => code.place(statement));
  if (setters.length > 0)
    yield {
      cause: `A script cannot set colours or styles, so ${code.quote(setters[0])} does not work.`,
      effect: 'On the phone the task looks like every other task.',
      remedy: SIGN_INSTEAD,
      places,
      covers: places,
      fix: fixOf(
        'Remove the colours and styles',
        setters.map((statement) => removed(code, statement)),
      ),
    };
}

export const markupInText: Rule = {
  id: 'markup-in-text',
  lesson: 'reference/what-scripts-cannot-do/#set-colours-or-styles',
  alsoOnTrials: true,
  *check(evidence) {
    const { code, screen } = evidence;
    yield* styleSetters(evidence);
    const texts = code
      .all('StringLiteral')
      .filter((node) => /<\/?[a-z]|\\(?:0?27|x1b)/i.test(code.text(node)));
    if (texts.length === 0) return;
    for (const name of ['onDisplay', 'onGroup'] as const) {
      const answers = answersOnScreen(
        evidence,
        name,
        ({ text }) => text.search(MARKUP) >= 0,
      ).filter(({ line }) => screen.tasks[line - 1].source.search(MARKUP) < 0);
      if (answers.length === 0) continue;
      yield {
        cause: 'The app cannot show colours or styles. It shows their codes as plain text.',
        effect: `On the phone the ${name === 'onGroup' ? 'heading' : 'row'} is “${shorten(answers[0].text.replace(/\p{Cc}/gu, ''))}”.`,
        remedy: SIGN_INSTEAD,
        places: texts.map((node) => code.place(node)),
        lines: linesOf(answers),
        fix: fixOf('Remove the codes', ...texts.map((text) => withoutMarkup(evidence, text))),
      };
    }
  },
};
