import type { Descriptions } from './description.ts';

export const DATES: Descriptions = {
  'date-as-text': {
    title: 'Seconds used as text, or text used as seconds',
    summary:
      '`f.due` is a number of seconds. A pattern finds no year in it, and a row shows it as a long number. `e.due` is text, and `tonumber` cannot read it.',
  },
  'date-format': {
    title: 'A date format that cannot match, or cannot sort',
    summary:
      'Examples: `%M` is the minute, not the month. `e.due` never has the format `"%d-%m-%Y"`. For March, `os.date("%m")` is `"03"`, not `"3"`.',
  },
  'date-units': {
    title: 'Days or milliseconds mixed with seconds',
    summary:
      'The dates in `f` are in seconds, and so is `os.time()`. So `os.time() + 7` is seven seconds from now, not seven days.',
  },
  'date-without-time': {
    title: '`os.date` does not get seconds',
    summary: 'If `os.date` gets `nil` or a date as text, it uses today’s date. There is no error.',
  },
  'misses-midnight': {
    title: 'A date is compared with a time that is not midnight',
    summary:
      'A task’s date is at midnight, at the start of the day. `os.time()` is later in the day. `os.time{…}` without an `hour` is at 12:00.',
  },
  'not-a-date': {
    title: 'A date that the app cannot read',
    summary:
      'This is a note about a line of todo.txt. A date must look like `2026-03-11`. The app does not read `due:11/03/2026` or `due:tomorrow` as a date.',
  },
};
