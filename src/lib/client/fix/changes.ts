/** What a fix changes, as lines of code and as settings in the app's words. */
import { diffArrays } from 'diff';
import { describeSettings, readSettings } from '../../engine/simpletask/filter.ts';
import { describeSorts } from '../../engine/simpletask/sort-order.ts';
import type { Work } from './fix-chain.ts';

export interface ChangedLine {
  kind: 'removed' | 'added' | 'same';
  /** In the old text for a removed line, else in the new one. */
  line: number;
  text: string;
}

const linesOf = (text: string): string[] => (text ? text.replace(/\n$/, '').split('\n') : []);

/** A line that is only added, such as an `end`, comes with the line above it, which says where it goes. */
export function changedLines(before: string, after: string): ChangedLine[] {
  const next = { removed: 1, added: 1 };
  const all = diffArrays(linesOf(before), linesOf(after)).flatMap(({ added, removed, value }) =>
    value.map((text): ChangedLine => {
      if (removed) return { kind: 'removed', line: next.removed++, text };
      if (!added) next.removed++;
      return { kind: added ? 'added' : 'same', line: next.added++, text };
    }),
  );
  return all.filter(({ kind }, at) => kind !== 'same' || all[at + 1]?.kind === 'added');
}

export function changedSettings(before: Work, after: Work): string[] {
  const [old, fresh] = [before, after].map(({ filter }) => {
    const settings = readSettings(filter);
    return [
      `Sort: ${describeSorts(settings.sorts)}`,
      `“Use script” is ${settings.useScript ? 'ticked' : 'not ticked'}`,
      ...describeSettings(settings),
    ];
  });
  return fresh.filter((setting) => !old.includes(setting));
}
