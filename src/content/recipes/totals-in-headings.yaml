title: Show a total in each heading
theme: headings
order: 6
summary: Shows the total of the numbers in an extension such as `est:30`, for each due date.
asked: >-
  total, sum, add up, total time, estimate, minutes per day, hours of work, cost, price, sum of an extension
how: >-
  The app calls `onFilter` for all tasks before it calls `onGroup`. So `onFilter` can calculate the totals, and `onGroup` can show them.

  For example, two tasks with the same due date have `est:30` and `est:15`. The heading above these tasks shows 30 +
  15 = 45. A value that is not a number counts as 0. Completed tasks are left out.

  For a total for each list or tag, tap “Add more conditions”. Then choose other headings in the
  builder.
chapters: [grouping, tables, functions]
code: |
  local keys = {{keys}}

  {{>numberIn}}

  {{>dueText}}

  local totals = {}

  function onFilter(t, f, e)
    if f.completed then return false end
    local day = dueText(t) or "None"
    local sums = totals[day] or {}
    for i, key in ipairs(keys) do
      local n = numberIn(e[key]) or 0
      sums[i] = (sums[i] or 0) + n
    end
    totals[day] = sums
    return true
  end

  function onGroup(t, f, e)
    local day = dueText(t) or "None"
    local sums = totals[day] or {}
    local text = day
    for i, key in ipairs(keys) do
      text = text .. ", " .. key .. ": "
        .. (sums[i] or 0)
    end
    return text
  end
fields:
  - { name: keys, label: Extensions that get a total, type: words, default: est }
sort: [by_due_date]
expect:
  rows:
    - { heading: '2026-03-06, est: 0' }
    - 11
    - { heading: '2026-03-10, est: 45' }
    - 1
    - { heading: '2026-03-11, est: 5' }
    - 4
    - 2
    - { heading: '2026-03-12, est: 15' }
    - 6
    - { heading: '2026-03-13, est: 120' }
    - 3
    - { heading: '2026-03-15, est: 0' }
    - 12
    - { heading: '2026-03-16, est: 30' }
    - 9
    - { heading: '2026-03-20, est: 0' }
    - 7
    - { heading: '2026-04-30, est: 0' }
    - 8
    - { heading: 'None, est: 90' }
    - 16
    - 15
    - 13
    - 5
    - 10
    - 14
