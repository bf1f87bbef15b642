title: Show one tag
theme: names
order: 2
summary: Only the tasks with a tag that you choose.
asked: >-
  filter by tag, only one tag, specific tag, single tag, tasks with a tag
how: >-
  The table `f.tags` contains the names of the task’s tags, without the `+`. `f.tags[tag]` is `true`
  if the task has your tag. If not, it is `nil`.

  The whole name must match: `garden` does not find `+gardening`. Completed tasks with the tag are
  also shown.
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
