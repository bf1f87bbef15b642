title: Keep completed tasks visible for a few days
theme: finished
order: 3
summary: All your open tasks, and also the tasks that you completed recently.
asked: >-
  keep finished tasks visible, hide old finished tasks, open and recently finished, hide finished after N days, open tasks plus finished today, finished tasks disappear
how: >-
  An open task is always shown. A completed task is shown for the number of days that you choose.
  For example, `days` is 3 and you complete a task on Monday. Then the task is shown on Monday,
  Tuesday and Wednesday.

  After that, the task is left out, but it stays in your file. A completed task without a completion
  date is always left out.

  “Show completed tasks” must be ticked. If it is not, the app leaves out completed tasks before it
  calls `onFilter`.
chapters: [dates, fields]
code: |
  local days = {{days}}

  {{>midnight}}

  local first = midnight(1 - days)

  function onFilter(t, f, e)
    if not f.completed then return true end
    local done = f.completiondate
    return done ~= nil and done >= first
  end
fields:
  - {
      name: days,
      label: 'Number of days, including today',
      type: number,
      default: 3,
      min: 1,
      max: 365,
    }
dated: true
expect:
  rows: [16, 15, 13, 1, 7, 8, 5, 6, 10, 14, 4, 2, 12, 11, 3, 9, 18, 17]
