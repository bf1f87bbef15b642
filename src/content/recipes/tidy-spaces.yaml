title: Tidy the spaces in new tasks
theme: adding
order: 4
summary: No double spaces, and none at either end.
how: >-
  The line is taken apart into words and joined again with single spaces, which also rescues a
  priority typed after a stray space. A line is left alone if tidying would bring an `x` to the
  front and so complete the task. The config can have only one `onAdd`: a second replaces the
  first.
chapters: [config]
target: config
code: |
  function onAdd(t, f, e)
    local words = {}
    for word in t:gmatch("%S+") do
      table.insert(words, word)
    end
    local done = words[1] == "x"
    if done and not f.completed then
      return t
    end
    return table.concat(words, " ")
  end
add:
  - 'Buy   stamps  @errands '
  - ' (A) Ring the  bank'
expect:
  added:
    - 'Buy stamps @errands'
    - '(A) Ring the bank'
