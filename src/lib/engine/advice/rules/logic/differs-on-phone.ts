import type { Difference } from '../../../lua/watcher.ts';
import { DIFFERENCES } from '../../differences.ts';
import { repeatedCallFindings } from '../../repeated-calls.ts';
import type { Rule } from '../../rule.ts';

export const differsOnPhone: Rule = {
  id: 'differs-on-phone',
  lesson: 'reference/lua-on-the-phone/#where-the-preview-differs',
  *check(evidence) {
    const { seen, code, callbacks, reruns } = evidence;
    for (const [kind, facts] of Object.entries(DIFFERENCES)) {
      const events = seen.events(kind as Difference);
      if (events.length === 0) continue;
      const { ifHarmless, cause, effect, remedy } = facts;
      const depends = ifHarmless
        ? reruns.dependenceOn(
            kind as Difference,
            events.flatMap(({ lines }) => lines),
          )
        : 'list';
      if (depends === 'nothing' && ifHarmless === 'nothing') continue;

      for (const { detail, site, lines, during } of events) {
        const { calls = detail.replace(/.*\./, '') } = facts;
        const span =
          code.call(site, ...calls.split(' ')) ??
          code.heading(during && callbacks.logs[during]?.definition);
        yield {
          severity: depends === 'list' ? 'warning' : 'note',
          cause: cause.replace('{}', detail.includes(' ') ? detail : `\`${detail}\``),
          effect,
          remedy,
          places: [code.place(span)],
          lines,
        };
      }
    }
    yield* repeatedCallFindings(evidence);
  },
};
