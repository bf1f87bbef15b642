title: Show your inbox
theme: gtd
order: 1
summary: Open tasks that have no list and no tag yet.
asked: >-
  inbox, without a list, without a tag, untagged, uncategorised, unsorted, unprocessed, unassigned, missing list, GTD
how: >-
  `f.lists` and `f.tags` exist even when they are empty, so the script asks `next` whether there
  is anything in them. A task leaves the inbox as soon as you give it a list or a tag, or complete
  it.
chapters: [sets]
code: |
  function onFilter(t, f, e)
    return not f.completed
      and next(f.lists) == nil
      and next(f.tags) == nil
  end
expect:
  rows: [16, 15]
