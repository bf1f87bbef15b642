title: Give new tasks a threshold date
theme: adding
order: 5
summary: A new task without a threshold date starts today, or after a number of days that you choose.
asked: >-
  default threshold for new tasks, automatically add a start date, add t: to new tasks
how: >-
  `onAdd` adds `t:` and a date to the end of the task.

  It does not change a task that already has `t:`, or a completed task. It also does not change a
  task whose due date is before the new threshold date.
chapters: [config, dates, patterns]
target: config
code: |
  local days = {{days}}

  {{>midnight}}

  function onAdd(t, f, e)
    local blank = not t:find("%S")
    if blank or e.t or f.completed then
      return t
    end
    local start = midnight(days)
    if f.due and f.due < start then
      return t
    end
    local day = os.date("%Y-%m-%d", start)
    return t .. " t:" .. day
  end
fields:
  - {
      name: days,
      label: Days until the task starts (0 is today),
      type: number,
      default: 0,
      min: 0,
      max: 365,
    }
add:
  - Buy stamps
  - '(A) Ring the bank due:2026-03-13'
  - 'Sow the beans t:2026-04-15'
dated: true
expect:
  added:
    - '2026-03-11 Buy stamps t:2026-03-11'
    - '(A) 2026-03-11 Ring the bank due:2026-03-13 t:2026-03-11'
    - '2026-03-11 Sow the beans t:2026-04-15'
