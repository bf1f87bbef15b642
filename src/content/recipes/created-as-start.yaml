title: Use the creation date as the threshold date
theme: upcoming
order: 5
summary: Leaves out a task until the date at the start of its line.
asked: >-
  creation date as threshold, hide tasks created in the future, future creation date, tickler
how: >-
  `startOf` returns the day on which a task starts. That day is the threshold date (`t:`). If the
  task has no threshold date, it is the creation date. If the task has neither date, it is today.

  The task is shown on that day and on every later day. The rule is the same for open and completed
  tasks.

  The app has a setting “Create is threshold”, which does the same for the app’s own filter and
  sort. But that setting does not change `f.threshold`. So a script needs `startOf`.
chapters: [dates, nil-dots-nesting]
code: |
  {{>midnight}}

  local today = midnight(0)

  local function startOf(f)
    return f.threshold
      or f.createdate
      or today
  end

  function onFilter(t, f, e)
    return startOf(f) <= today
  end
tasks: |
  2026-03-11 Air the tent
  2026-03-20 Sow the beans
  Buy stamps
  2026-03-01 Renew the passport t:2026-04-01
  2026-03-20 Clean the gutters t:2026-03-09
dated: true
expect:
  rows: [1, 3, 5]
