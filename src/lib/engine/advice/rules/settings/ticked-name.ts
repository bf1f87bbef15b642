import { shorten } from '../../../shorten.ts';
import { TICK_TABS, type TickTab } from '../../../simpletask/filter.ts';
import type { Rule } from '../../rule.ts';

const SETS = { CONTEXTS: 'lists', PROJECTS: 'tags' } as const;
const loosely = (name: string): string => name.trim().toLowerCase();

export const tickedName: Rule = {
  id: 'ticked-name',
  lesson: 'learn/sets/#case-matters',
  *check({ setup: { settings }, vocabulary }) {
    for (const [tab, set] of Object.entries(SETS) as [TickTab, 'lists' | 'tags'][]) {
      const { names } = settings.ticks[tab];
      for (const name of names) {
        if (name === '-' || vocabulary[set].has(name)) continue;
        const spellings = [loosely(name), loosely(name).replace(/^[@+]/, '')];
        const meant =
          ['-', ...vocabulary[set]].find((known) => spellings.includes(loosely(known))) ??
          name.trim();
        if (meant === name || !meant || names.includes(meant)) continue;
        yield {
          // Another file may well have the name in that case. No name can hold a space.
          severity: /\s/.test(name) ? 'warning' : 'note',
          cause: `The ${TICK_TABS[tab]} tab has “${shorten(name)}” ticked, which is not the same as “${shorten(meant)}”.`,
          effect: 'The app compares names exactly, so this tick matches no task.',
          remedy: 'Use the same capitals and spaces as in the tasks, with no `@` or `+`.',
          fix: {
            label: `Tick “${shorten(meant)}” instead`,
            filter: { [tab]: names.map((other) => (other === name ? meant : other)).join('\n') },
          },
        };
      }
    }
    for (const name of settings.unreadPriorities) {
      yield {
        cause: `The Prio tab has “${shorten(name)}” ticked, which is not a single letter.`,
        effect: 'The app reads it as “no priority”.',
        remedy: 'Write one letter on each line, with no parentheses or spaces.',
      };
    }
  },
};
