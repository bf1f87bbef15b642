title: Show tasks that start later
theme: upcoming
order: 4
summary: Only the open tasks whose threshold date is in the future.
asked: >-
  future tasks, threshold in the future, not started yet, only threshold tasks, starts later, tickler, future start date
how: >-
  `f.threshold` is the date after `t:`. It is the day on which the task starts. The script shows the
  task only before that day. The task that starts soonest comes first.

  “Show tasks with threshold date in future” must be ticked. If it is not, the app leaves out these
  tasks before it calls `onFilter`.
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
