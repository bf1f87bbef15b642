import type { Node } from '../../../lua/tree.ts';
import type { Difference } from '../../../lua/watcher.ts';
import { DIFFERENCES } from '../../differences.ts';
import { fixOf, removedWithGap, statementOf } from '../../edits.ts';
import { repeatedCallFindings } from '../../repeated-calls.ts';
import type { Rule } from '../../rule.ts';
import { asJoinedNames } from '../sets/array-uses.ts';
import { setMeant } from '../sets/set-values.ts';

/** Chatbots load the app, or a library that is always there, as a module. */
const NEEDLESS_MODULE =
  /^(?:(?:local )?\w+ *= *)?require[ (]*["'](?:[\w.]*(?:simple|task|todo)[\w.]*|os|string|math|table)["']\)?$/i;

export const differsOnPhone: Rule = {
  id: 'differs-on-phone',
  lesson: 'reference/lua-on-the-phone/#where-the-preview-differs',
  *check(evidence) {
    const { seen, code, flow, callbacks, reruns } = evidence;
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
        const statement =
          kind === 'unavailable' && span && 'children' in span && statementOf(span as Node);
        const isNeedless = statement && NEEDLESS_MODULE.test(code.text(statement));
        const [table] =
          kind === 'address' && depends === 'list'
            ? (flow.callBehind(span as Node)?.args ?? [])
            : [];
        yield {
          severity: depends === 'list' ? 'warning' : 'note',
          cause: cause.replace('{}', detail.includes(' ') ? detail : `\`${detail}\``),
          effect,
          remedy,
          places: [code.place(span)],
          lines,
          ...(setMeant(evidence, table) && { fix: asJoinedNames(evidence, span as Node, table) }),
          ...(isNeedless && {
            remedy: 'A script needs no `require` to use the app or the functions of Lua.',
            fix: fixOf('Remove the line with `require`', removedWithGap(code, statement)),
          }),
        };
      }
    }
    yield* repeatedCallFindings(evidence);
  },
};
