title: Remove the headings
theme: headings
order: 5
summary: One unbroken list, in the same order as before.
asked: >-
  hide headings, without headings, turn off grouping, flat list, ungroup, plain list, hide group titles
how: >-
  The app starts a heading wherever the text from `onGroup` changes, beginning from empty text. If
  it is empty for every task it never changes, so no heading appears.
chapters: [grouping]
code: |
  function onGroup(t, f, e)
    return ""
  end
expect:
  rows: [16, 15, 13, 1, 7, 8, 5, 6, 10, 14, 4, 2, 12, 11, 3, 9, 18, 19, 17]
