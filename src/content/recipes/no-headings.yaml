title: Remove the headings
theme: headings
order: 5
summary: The same tasks in the same order, with no headings between them.
asked: >-
  hide headings, without headings, turn off grouping, flat list, ungroup, plain list, hide group titles
how: >-
  The app shows a heading each time that the text from `onGroup` changes. Before the first task,
  that text is empty.

  This script returns empty text for every task. So the text never changes, and the app shows no
  heading.
chapters: [grouping]
code: |
  function onGroup(t, f, e)
    return ""
  end
expect:
  rows: [16, 15, 13, 1, 7, 8, 5, 6, 10, 14, 4, 2, 12, 11, 3, 9, 18, 19, 17]
