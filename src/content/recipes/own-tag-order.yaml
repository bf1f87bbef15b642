title: Sort tags in your own order
theme: order
order: 3
summary: Name your tags from most to least important.
asked: >-
  custom sort order, sort by tag, my own order, manual order, rank tags, not alphabetical, reorder tags, custom order of lists
how: >-
  A task’s key is the place of its best tag in `tags`, padded to `001` because keys are compared
  as text. Tasks with none of these tags get `~`, which comes after every digit. Completed tasks
  stay at the bottom.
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
