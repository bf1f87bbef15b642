title: Use the creation date as the start date
theme: upcoming
order: 5
summary: Hide a task until the date at the front of its line.
asked: >-
  creation date as threshold, hide tasks created in the future, future creation date, tickler
how: >-
  `or` gives the first of these that the task has: its threshold date (`t:`), its creation date,
  or else today. The task shows from that day on, completed or not. “Create is threshold” does the
  same for the app’s own filter and sort, but never fills in `f.threshold`, so use `startOf` in
  any script that needs the start date.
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
