import { argumentsOf, baseOf, isTarget } from '../../../lua/tree.ts';
import { shorten } from '../../../shorten.ts';
import { answersOnScreen, linesOf } from '../../callback-answers.ts';
import { fixOf, removed } from '../../edits.ts';
import { partOf } from '../../invented/task-arguments.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { withoutMarkup } from './markup-fixes.ts';

/** HTML tags, and the colour codes of a terminal. */
const MARKUP =
  /<\/?(?:[biusp]|br|em|strong|font|span|div|small|big|strike|del|mark|h\d|colou?r)(?:[ =][^<>]*)?\/?>|\p{Cc}\[[\d;]*m/giu;
const STYLE = /^(?:set)?_?(?:\w*colou?r|bold|italic|style|highlight|background)$/i;
const SIGN_INSTEAD = 'To mark a task, use capitals or a sign such as ★.';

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
        fix: fixOf(
          'Remove the codes',
          ...texts.map((text) => withoutMarkup(evidence, text, MARKUP)),
        ),
      };
    }
  },
};
