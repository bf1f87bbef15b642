title: Group by month
theme: headings
order: 2
summary: A heading for each month in which something is due.
asked: >-
  group by month, monthly headings, month view, per month, by year
how: >-
  `monthOf` turns a due date into a month and a year; change the names in `months` for another
  language. With Due Date at the top of the Sort tab each month appears once, and the undated
  tasks come last. `dueText` reads the date just as that sort does, even a slip such as 30
  February. The filter hides completed tasks.
chapters: [grouping, dates]
code: |
  local undated = {{undated}}

  {{>dueText}}

  {{>monthOf}}

  function onGroup(t, f, e)
    local due = dueText(t)
    if not due then return undated end
    return monthOf(due)
  end
fields:
  - { name: undated, label: Heading for no due date, type: text, default: No date }
sort: [by_due_date]
filter: { HIDECOMPLETED: true }
dated: true
expect:
  rows:
    - { heading: March 2026 }
    - 11
    - 1
    - 4
    - 2
    - 6
    - 3
    - 12
    - 9
    - 7
    - { heading: April 2026 }
    - 8
    - { heading: No date }
    - 16
    - 15
    - 13
    - 5
    - 10
    - 14
