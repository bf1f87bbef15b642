title: Show tasks that start later
theme: upcoming
order: 4
summary: Only the open tasks whose threshold date is still to come.
asked: >-
  future tasks, threshold in the future, not started yet, only threshold tasks, starts later, tickler, future start date
how: >-
  `f.threshold` is the date after `t:`, the day on which a task starts. The task shows until that
  day begins, and the nearest comes first. Keep “Show tasks with threshold date in future” ticked,
  or the app removes these tasks before the script sees them.
chapters: [dates, fields]
code: |
  {{>midnight}}

  local today = midnight(0)

  function onFilter(t, f, e)
    local start = f.threshold or today
    return not f.completed and start > today
  end
sort: [by_threshold_date]
dated: true
expect:
  rows: [8]
