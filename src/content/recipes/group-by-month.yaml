title: Group by month
theme: headings
order: 2
summary: A heading for each month in which something is due.
how: >-
  `%B %Y` makes `os.date` write the month and year, always in English. `onSort` puts the tasks in
  date order so that each month appears once, with the undated ones last. The filter hides
  completed tasks.
chapters: [grouping, dates]
code: |
  local undated = {{undated}}

  function onGroup(t, f, e)
    if not f.due then return undated end
    return os.date("%B %Y", f.due)
  end

  function onSort(t, f, e)
    if not f.due then return "~" end
    return os.date("%Y-%m-%d", f.due)
  end
fields:
  - { name: undated, label: Heading for no due date, type: text, default: No date }
sort: [by_lua]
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
