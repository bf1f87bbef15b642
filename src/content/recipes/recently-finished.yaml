title: Show what you completed recently
theme: finished
order: 2
summary: The tasks that you completed in the last few days. This is useful for a weekly review.
asked: >-
  recently finished, what did I do yesterday, finished today, finished this week, finished last week, weekly review, stand-up report, finished in the last N days
how: >-
  `f.completiondate` is the date after the `x`. A task is shown if that date is in the last few
  days. For example, today is 11 March and `days` is 7. Then the script shows the tasks that you
  completed from 5 March to 11 March.

  Open tasks are left out. Completed tasks without a completion date are also left out.

  “Show completed tasks” must be ticked. If it is not, the app leaves out completed tasks before it
  calls `onFilter`.
chapters: [dates, fields]
code: |
  local days = {{days}}

  {{>midnight}}

  local first = midnight(1 - days)
  local last = midnight(0)

  function onFilter(t, f, e)
    local done = f.completiondate
    if not done then return false end
    return done >= first and done <= last
  end
fields:
  - {
      name: days,
      label: 'Number of days, including today',
      type: number,
      default: 7,
      min: 1,
      max: 365,
    }
sort: ['-by_completion_date']
dated: true
expect:
  rows: [18, 17]
