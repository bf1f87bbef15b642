import type { Rule } from '../../rule.ts';
import { alreadyRemoved } from './already-removed.ts';
import { configState } from './config-state.ts';
import { lateSort } from './late-sort.ts';
import { lostNotes } from './lost-notes.ts';
import { scriptNotUsed } from './script-not-used.ts';
import { shortSort } from './short-sort.ts';
import { sortNotUsed } from './sort-not-used.ts';
import { tickedName } from './ticked-name.ts';

export const SETTINGS: Rule[] = [
  alreadyRemoved,
  configState,
  lateSort,
  lostNotes,
  scriptNotUsed,
  shortSort,
  sortNotUsed,
  tickedName,
];
