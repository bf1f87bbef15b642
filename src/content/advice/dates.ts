import type { Descriptions } from './description.ts';

export const DATES: Descriptions = {
  'date-as-text': {
    title: 'Seconds read as text, or the reverse',
    summary:
      '`f.due` is a number of seconds, so a pattern finds no year in it, and a row does not show it as a date. `e.due` is text, and `tonumber` cannot read it.',
  },
  'date-format': {
    title: 'A date format that cannot match, or cannot sort',
    summary: 'Such as `%M` for the month, `e.due` against `"%d-%m-%Y"`, or `os.date("%m") == "3"`.',
  },
  'date-units': {
    title: 'Days or milliseconds mixed with seconds',
    summary:
      'The dates in `f` and `os.time()` are seconds, so `os.time() + 7` is seven seconds from now.',
  },
  'date-without-time': {
    title: '`os.date` was not given seconds',
    summary: 'Given `nil`, or a date as text, `os.date` gives no error. It uses today.',
  },
  'misses-midnight': {
    title: 'A limit that is not at midnight',
    summary:
      'A task’s date is the start of its day. `os.time()` is later that day, and `os.time{…}` without an `hour` is noon.',
  },
  'not-a-date': {
    title: 'A date that the app cannot read',
    summary:
      'A note on a line of todo.txt. Only `yyyy-mm-dd` is a date, so `due:11/03/2026` and `due:tomorrow` are plain text.',
  },
};
