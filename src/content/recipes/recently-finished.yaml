title: Show what you finished lately
theme: finished
order: 2
summary: Tasks completed in the last few days, for a weekly review.
asked: >-
  recently finished, what did I do yesterday, finished today, finished this week, finished last week, weekly review, stand-up report, finished in the last N days
how: >-
  `f.completiondate` is the date after the `x`, and a task shows when that lies within the last
  `days` days, counting today as one. Open tasks, and completed ones without a date, are left out.
  Keep “Show completed tasks” ticked, or the app removes them before the script sees them.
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
  - { name: days, label: 'Days, including today', type: number, default: 7, min: 1, max: 365 }
sort: ['-by_completion_date']
dated: true
expect:
  rows: [18, 17]
