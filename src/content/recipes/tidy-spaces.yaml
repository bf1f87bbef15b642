title: Remove extra spaces from new tasks
theme: adding
order: 4
summary: Removes double spaces, and spaces at the start or the end of a task.
asked: >-
  trim spaces, hide extra spaces, double spaces, trailing spaces, leading spaces, clean up new tasks
how: >-
  The script cuts the task into words. Then it joins the words again, with one space between them.

  You may type a space before a priority by mistake. The app then puts the creation date first, and
  the priority does not work. The script fixes that too: it moves the priority before the date.

  If the first word is `x`, the script does not change the task. So it never completes a task, and
  it never changes a completed task.
chapters: [config, patterns]
target: config
code: |
  -- Matches one word, then two or more
  -- spaces, then a priority.
  local stray = "^%S+%s%s+%([A-Z]%)%s"

  function onAdd(t, f, e)
    local words = {}
    for word in t:gmatch("%S+") do
      table.insert(words, word)
    end
    if words[1] == "x" then return t end
    if f.createdate and t:find(stray) then
      -- Move the priority before the date.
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
