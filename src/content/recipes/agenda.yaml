title: Make an agenda
theme: headings
order: 1
summary: Headings for tasks that are overdue, due today, due tomorrow, due soon and due later.
asked: >-
  agenda view, planner, schedule, group by due date, headings for overdue today tomorrow later, sections by when due, timeline, forecast, calendar view, group by day
how: >-
  `onGroup` compares the due date with today. It tests for each heading in order, and returns the
  first heading that matches.

  A heading never moves a task. So Due Date must be at the top of the Sort tab. `dueText` reads the
  date in the same way as the app’s sort. So no heading appears twice, even with an impossible date
  such as 30 February.

  The filter leaves out completed tasks. Without that setting, old completed tasks would be under
  the heading for overdue tasks.
chapters: [grouping, dates]
code: |
  local days = {{days}}
  local overdue = {{overdue}}
  local today = {{today}}
  local tomorrow = {{tomorrow}}
  local soon = {{soon}}
  local later = {{later}}
  local undated = {{undated}}

  {{>midnight}}

  {{>dueText}}

  -- A day as text, such as "2026-03-11".
  local function day(n)
    return os.date("%Y-%m-%d", midnight(n))
  end

  local day0 = day(0)
  local day1 = day(1)
  local last = day(days)

  function onGroup(t, f, e)
    local due = dueText(t)
    if not due then return undated end
    if due < day0 then return overdue end
    if due == day0 then return today end
    if due <= day1 then return tomorrow end
    if due <= last then return soon end
    return later
  end
fields:
  - {
      name: days,
      label: Number of days that are “soon”,
      type: number,
      default: 7,
      min: 2,
      max: 365,
    }
  - { name: overdue, label: Heading for overdue tasks, type: text, default: Overdue }
  - { name: today, label: Heading for today, type: text, default: Today }
  - { name: tomorrow, label: Heading for tomorrow, type: text, default: Tomorrow }
  - { name: soon, label: Heading for soon, type: text, default: Soon }
  - { name: later, label: Heading for later, type: text, default: Later }
  - { name: undated, label: Heading for tasks without a due date, type: text, default: No date }
sort: [by_due_date]
filter: { HIDECOMPLETED: true }
dated: true
expect:
  rows:
    - { heading: Overdue }
    - 11
    - 1
    - { heading: Today }
    - 4
    - 2
    - { heading: Tomorrow }
    - 6
    - { heading: Soon }
    - 3
    - 12
    - 9
    - { heading: Later }
    - 7
    - 8
    - { heading: No date }
    - 16
    - 15
    - 13
    - 5
    - 10
    - 14
