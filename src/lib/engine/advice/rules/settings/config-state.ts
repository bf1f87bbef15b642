import { countOf } from '../../../problem.ts';
import { refresh } from '../../../simpletask/refresh.ts';
import { withinLimits } from '../../../simpletask/session.ts';
import { listOf } from '../../reruns.ts';
import type { Rule } from '../../rule.ts';

/** A change to the tasks refreshes twice. */
const WHEN = ['At the next refresh', 'After two refreshes'];

export const configState: Rule = {
  id: 'config-state',
  lesson: 'learn/config/#trap-a-counter-in-the-config',
  *check({ callbacks, code, reruns, setup }) {
    const { sharedWrite } = callbacks.machine;
    const rerun = sharedWrite && setup.warmUps === undefined && reruns.run();
    if (!rerun) return;
    const { screen } = rerun;
    for (const when of WHEN) {
      const next = withinLimits(() => refresh(screen, rerun.callbacks));
      if (!next || listOf({ ...screen, ...next }) === listOf(screen)) continue;
      const shows =
        next.shown.length === screen.shown.length
          ? 'a different task list'
          : `${countOf(next.shown.length, 'task')} instead of ${screen.shown.length}`;
      const statement = code.near(sharedWrite.site, ({ type }) =>
        /^(?:Assignment|Call)Statement$/.test(type),
      );
      yield {
        cause: 'This changes a value outside the filter’s script. Nothing sets that value back.',
        effect: `The app runs the Lua config only once. ${when} it shows ${shows}.`,
        remedy:
          'Set the variable at the top of the filter’s script, which runs again at every refresh.',
        places: [code.place(statement ?? sharedWrite.site)],
      };
      return;
    }
  },
};
