title: Sort tags in your own order
theme: order
order: 3
summary: Type your tags in order, with the most important tag first.
asked: >-
  custom sort order, sort by tag, my own order, manual order, rank tags, not alphabetical, reorder tags, custom order of lists
how: >-
  `onSort` finds the first of your tags that the task has. It returns the position of that tag in
  `tags`.

  The app compares these positions as text, and as text `10` comes before `2`. So the script writes
  each position with three digits: `002` comes before `010`.

  A task that has none of your tags gets `~`, which comes after every digit. Completed tasks stay at
  the bottom.
chapters: [tables, sorting-display]
code: |
  local tags = {{tags}}

  function onSort(t, f, e)
    for place, tag in ipairs(tags) do
      if f.tags[tag] then
        return string.format("%03d", place)
      end
    end
    return "~"
  end
fields:
  - { name: tags, label: 'Tags, in order', type: tags, default: money trip garden }
sort: [completed, by_lua]
expect:
  rows: [1, 9, 7, 8, 13, 5, 10, 16, 15, 6, 14, 4, 2, 12, 11, 3, 18, 17, 19]
