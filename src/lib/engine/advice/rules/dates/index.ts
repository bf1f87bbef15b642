import type { Rule } from '../../rule.ts';
import { dateAsText } from './date-as-text.ts';
import { dateFormat } from './date-format.ts';
import { dateUnits } from './date-units.ts';
import { dateWithoutTime } from './date-without-time.ts';
import { missesMidnight } from './misses-midnight.ts';
import { notADate } from './not-a-date.ts';

export const DATES: Rule[] = [
  dateAsText,
  dateFormat,
  dateUnits,
  dateWithoutTime,
  missesMidnight,
  notADate,
];
