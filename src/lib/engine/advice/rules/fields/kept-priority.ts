import { asTaskPart, fixOf } from '../../edits.ts';
import type { Rule } from '../../rule.ts';

export const keptPriority: Rule = {
  id: 'kept-priority',
  lesson: 'learn/dates/#the-extensions-table',
  *check(evidence) {
    const { seen, code, screen, vocabulary } = evidence;
    if (!vocabulary.e.has('pri') || code.mentions('pri').length > 0) return;
    for (const { key, site, lines: without } of seen.misses('f')) {
      const node = key === 'priority' && code.lookup(site, key);
      if (!node) continue;
      const lines = without.filter((line) =>
        screen.tasks[line - 1]?.extensions.some(
          ([name, value]) => name === 'pri' && /^[A-Z]$/.test(value),
        ),
      );
      if (lines.length === 0) continue;
      const edits = asTaskPart(evidence, node, 'e.pri');
      const fix = fixOf(
        'Use `pri:` if a task has no priority',
        edits?.map((edit) =>
          edit.from === node.from
            ? { ...edit, insert: `(${code.text(node)} or ${edit.insert})` }
            : edit,
        ),
      );
      yield {
        severity: 'note',
        cause: `Some tasks have their priority in an extension, such as “pri:A”. ${code.quote(node)} does not read that extension.`,
        effect: 'On the phone those tasks have no priority.',
        remedy: 'To include them, write `(f.priority or e.pri)`.',
        places: [code.place(node)],
        lines,
        otherFixes: fix && [fix],
      };
    }
  },
};
