import { isDateKey, type Term } from '../../condition.ts';
import { checkOffset, checkWrittenDates } from './dates.ts';
import type { Doubt, Setting } from './doubt.ts';
import { checkExtension } from './extensions.ts';
import { checkName, checkPriority, checkText } from './names.ts';

/** What may be wrong with one condition, apart from its `not`. */
export function doubtAbout({ not, ...test }: Term, setting: Setting): Doubt | undefined {
  if (test.kind === 'state') return undefined;
  if (test.kind === 'name') return checkName(test, setting);
  if (test.kind === 'text') return checkText(test, setting);
  if (test.kind === 'priority' || test.kind === 'priorities') return checkPriority(test, setting);
  if (!isDateKey(test.key)) return checkExtension(test, setting);
  return (
    (test.kind === 'date' && checkOffset(test, setting)) || checkWrittenDates(test.key, setting)
  );
}
