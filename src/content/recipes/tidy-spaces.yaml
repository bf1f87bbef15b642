title: Tidy the spaces in new tasks
theme: adding
order: 4
summary: No double spaces, and none at either end.
asked: >-
  trim spaces, hide extra spaces, double spaces, trailing spaces, leading spaces, clean up new tasks
how: >-
  The line is taken apart into words and joined again with single spaces. That also rescues a
  priority typed after a stray space: if “Datestamp new tasks” has put the date in front of it,
  the two change places. A line whose first word is `x` is left alone, so tidying never completes
  a task or changes a completed one. The config can have only one `onAdd`: a second replaces the
  first.
chapters: [config, patterns]
target: config
code: |
  -- One word, a gap, then a priority.
  local stray = "^%S+%s%s+%([A-Z]%)%s"

  function onAdd(t, f, e)
    local words = {}
    for word in t:gmatch("%S+") do
      table.insert(words, word)
    end
    if words[1] == "x" then return t end
    if f.createdate and t:find(stray) then
      -- The priority goes before the date.
      local date = table.remove(words, 1)
      table.insert(words, 2, date)
    end
    return table.concat(words, " ")
  end
add:
  - 'Buy   stamps  @errands '
  - ' (A) Ring the  bank'
expect:
  added:
    - '2026-03-11 Buy stamps @errands'
    - '(A) 2026-03-11 Ring the bank'
