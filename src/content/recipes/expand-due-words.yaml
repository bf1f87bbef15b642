title: Type today or tomorrow as the due date
theme: adding
order: 3
summary: When you save a new task, `due:today` or `due:tomorrow` becomes a real date.
asked: >-
  relative due date, natural language dates, type today or tomorrow, convert words to a date, date shortcuts, automatically set the due date of new tasks, due:tomorrow
how: >-
  The script searches the table `days` for each word of a new task. If the word is there, the script
  replaces it with `due:` and a date.

  The script calls `midnight` again for each task. Code outside a function runs only once in the Lua
  config. A date that was calculated there would be wrong on the next day.
chapters: [config, dates, patterns]
target: config
code: |
  local days = {
    ["due:today"] = 0,
    ["due:tomorrow"] = 1,
  }

  {{>midnight}}

  local function expand(word)
    local n = days[word:lower()]
    if not n then return word end
    local day = midnight(n)
    return os.date("due:%Y-%m-%d", day)
  end

  function onAdd(t, f, e)
    local line = t:gsub("%S+", expand)
    return line
  end
add:
  - 'Post the letter due:today'
  - 'Put the bins out due:tomorrow @home'
  - Plan tomorrow
dated: true
expect:
  added:
    - '2026-03-11 Post the letter due:2026-03-11'
    - '2026-03-11 Put the bins out due:2026-03-12 @home'
    - 2026-03-11 Plan tomorrow
