title: Give names to priorities
theme: headings
order: 3
summary: Headings such as `Must` and `Should` instead of A and B.
asked: >-
  rename priorities, priority names, priority labels, high medium low, group by priority, custom headings, Eisenhower matrix, kanban
how: >-
  The table `names` has a heading for each priority letter. `names[f.priority]` finds the heading for the
  priority of a task. If the letter is not in the table, the heading is the letter.

  Tasks without a priority come last. The filter leaves out completed tasks.
chapters: [tables, grouping]
code: |
  local names = {
    A = {{a}},
    B = {{b}},
    C = {{c}},
  }
  local none = {{none}}

  function onGroup(t, f, e)
    if not f.priority then return none end
    return names[f.priority] or f.priority
  end
fields:
  - { name: a, label: Heading for A, type: text, default: Must }
  - { name: b, label: Heading for B, type: text, default: Should }
  - { name: c, label: Heading for C, type: text, default: Could }
  - { name: none, label: Heading for tasks without a priority, type: text, default: Whenever }
sort: [by_prio]
filter: { HIDECOMPLETED: true }
expect:
  rows:
    - { heading: Must }
    - 1
    - 3
    - { heading: Should }
    - 2
    - 9
    - { heading: Could }
    - 7
    - { heading: Whenever }
    - 16
    - 15
    - 13
    - 8
    - 5
    - 6
    - 10
    - 14
    - 4
    - 12
    - 11
