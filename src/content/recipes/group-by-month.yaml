title: Group by month
theme: headings
order: 2
summary: One heading for each month in which a task is due.
asked: >-
  group by month, monthly headings, month view, per month, by year
how: >-
  `monthOf` changes a due date into a month and a year. For another language, change the names in
  `months`.

  Due Date must be at the top of the Sort tab. Then each month appears once, and tasks without a due
  date come last. `dueText` reads the date in the same way as the app’s sort. It also does that for
  an impossible date such as 30 February.

  The filter leaves out completed tasks.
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
  - { name: undated, label: Heading for tasks without a due date, type: text, default: No date }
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
