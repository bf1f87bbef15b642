title: Show your inbox
theme: gtd
order: 1
summary: The open tasks that have no list and no tag.
asked: >-
  inbox, without a list, without a tag, untagged, uncategorised, unsorted, unprocessed, unassigned, missing list, GTD
how: >-
  Every task has the tables `f.lists` and `f.tags`, but they can be empty. `next` returns `nil` for
  an empty table. So the script uses `next` to test both tables.

  A task leaves the inbox when you give it a list or a tag, or when you complete it.
chapters: [sets]
code: |
  function onFilter(t, f, e)
    return not f.completed
      and next(f.lists) == nil
      and next(f.tags) == nil
  end
expect:
  rows: [16, 15]
