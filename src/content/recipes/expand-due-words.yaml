title: 'Type due:today or due:tomorrow'
theme: adding
order: 3
summary: The word becomes a real date when the task is saved.
asked: >-
  relative due date, natural language dates, type today or tomorrow, convert words to a date, date shortcuts, automatically set the due date of new tasks, due:tomorrow
how: >-
  Each word of a new task is looked up in `days`, and one that is found becomes `due:` and a date.
  `midnight` is called anew for each task, because the rest of the config runs only once and its
  “today” would go stale. The date in front comes from the app’s “Datestamp new tasks”. The config
  can have only one `onAdd`: a second replaces the first.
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
