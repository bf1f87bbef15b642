title: Put tasks without a priority in the middle
theme: order
order: 5
summary: Tasks with a low priority come after the tasks that have no priority.
asked: >-
  without a priority in the middle, low priority at the bottom, unprioritised above low priority, sort tasks without a priority, priority Z last, neutral priority
how: >-
  `onSort` returns a text for each task, and the app sorts by that text. For a task with a priority,
  the text is the letter.

  A task without a priority gets a text such as `B+`. That text comes after `B` and before `C`. So
  you can use C and the later letters for tasks that are less important than usual.

  Completed tasks stay at the bottom.
chapters: [sorting-display, fields]
code: |
  local after = {{after}}

  function onSort(t, f, e)
    return f.priority or (after .. "+")
  end
fields:
  - name: after
    label: Put tasks without a priority after this letter
    type: choice
    default: B
    options: { A: '"A"', B: '"B"', C: '"C"', D: '"D"', E: '"E"' }
sort: [completed, by_lua]
expect:
  rows: [1, 3, 2, 9, 16, 15, 13, 8, 5, 6, 10, 14, 4, 12, 11, 7, 18, 19, 17]
