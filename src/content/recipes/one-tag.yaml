title: Show one tag
theme: names
order: 2
summary: Only the tasks with a tag that you name.
asked: >-
  filter by tag, only one tag, specific tag, single tag, tasks with a tag
how: >-
  `f.tags` holds the task’s tags by name, without the `+`, so looking a name up gives `true` or
  `nil`. The whole name must match, so `garden` does not find `+gardening`. Completed tasks with
  the tag show too.
chapters: [sets]
code: |
  local tag = {{tag}}

  function onFilter(t, f, e)
    return f.tags[tag]
  end
fields:
  - { name: tag, label: Tag, type: tag, default: garden }
expect:
  rows: [13, 5, 10, 17]
