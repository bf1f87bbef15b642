/** Whether a value from a task could ever equal another value. */
import type { Calendar } from '../lua/calendar.ts';
import type { Value } from '../lua/value.ts';
import { bytesOf, isTruthy, numberOf, tableOf, typeName } from '../lua/vm/index.ts';
import { CLOCK } from '../lua/watcher.ts';
import { fieldFacts } from '../simpletask/fields.ts';
import type { Lookup } from './lookup.ts';

/** What people write for "there is none". */
export const ABSENT = /^(?:|-|false|0|nil|null|none)$/i;

export type Impossibility =
  | 'set-member'
  | 'never-nil'
  | 'whole-set'
  | 'wrong-type'
  | 'not-a-priority'
  | 'time-of-day'
  | 'date-shape';

/** Outside these, a number compared with a date is a stand-in such as 0 or `math.huge`. */
const PLAUSIBLE_SECONDS = { from: 1e9, to: 4e9 };

/** Three numbers, as in 11/03/2026 or 10:30:00, in anything but `yyyy-mm-dd`. */
const OTHER_DATE_SHAPE = /^(?!\d{4}-\d\d-\d\d$).{0,20}?\d[-/.:]\d\d?[-/.:]\d/;

function hasTimeOfDay(other: Value, calendar: Calendar): boolean {
  const seconds = numberOf(other) ?? 0;
  if (other.origin === CLOCK) return true;
  if (!(seconds > PLAUSIBLE_SECONDS.from && seconds < PLAUSIBLE_SECONDS.to)) return false;
  const { year, month, day } = calendar.clock(seconds);
  return calendar.moment(year, month, day) !== seconds;
}

export function judge(
  { subject, key }: Lookup,
  other: Value,
  calendar: Calendar,
): Impossibility | undefined {
  const type = typeName(other);
  if (subject === 'lists' || subject === 'tags')
    return type === 'nil' || (type === 'boolean' && isTruthy(other)) ? undefined : 'set-member';
  if (subject === 'result')
    return type === 'nil' || type === (key === 'tonumber' ? 'number' : 'string')
      ? undefined
      : 'wrong-type';
  if (
    subject === 'e' &&
    type === 'string' &&
    (key === 'due' || key === 't') &&
    OTHER_DATE_SHAPE.test(bytesOf(other))
  )
    return 'date-shape';
  if (subject === 'e') return type === 'nil' || type === 'string' ? undefined : 'wrong-type';

  const field = subject === 'f' ? fieldFacts(String(key)) : undefined;
  if (!field) return undefined;
  if (type === 'nil') return field.nilWhen ? undefined : 'never-nil';
  if (field.type === 'table') return tableOf(other)?.label ? undefined : 'whole-set';
  if (type !== field.type || numberOf(other) === 0) return 'wrong-type';
  if (key === 'priority') return /^[A-Z]$/.test(bytesOf(other)) ? undefined : 'not-a-priority';
  return type === 'number' && hasTimeOfDay(other, calendar) ? 'time-of-day' : undefined;
}
