title: Put tasks without a priority in the middle
theme: order
order: 5
summary: Low priorities sink below the tasks that have none.
asked: >-
  without a priority in the middle, low priority at the bottom, unprioritised above low priority, sort tasks without a priority, priority Z last, neutral priority
how: >-
  A task’s key is its priority. One without a priority gets a key such as `B+`, and as text that
  comes after `B` and before `C`. So the later letters can mean “less important than usual”.
  Completed tasks stay at the bottom.
chapters: [sorting-display, fields]
code: |
  local after = {{after}}

  function onSort(t, f, e)
    return f.priority or (after .. "+")
  end
fields:
  - name: after
    label: No priority comes after
    type: choice
    default: B
    options: { A: '"A"', B: '"B"', C: '"C"', D: '"D"', E: '"E"' }
sort: [completed, by_lua]
expect:
  rows: [1, 3, 2, 9, 16, 15, 13, 8, 5, 6, 10, 14, 4, 12, 11, 7, 18, 19, 17]
