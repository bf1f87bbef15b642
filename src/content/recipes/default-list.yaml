title: Put new tasks on a list
theme: adding
order: 1
summary: A task typed without a list gets one that you choose.
asked: >-
  default list for new tasks, automatically add a list, add @inbox to new tasks, automatically add a tag, default tag, append to new tasks
how: >-
  `next(f.lists)` is `nil` when a task has no list, and only then is yours added to the end of the
  line. Every other task is left alone. The date in front comes from the app’s “Datestamp new
  tasks”, and the recipe works with or without it. The config can have only one `onAdd`: a second
  replaces the first.
chapters: [config, sets, patterns]
target: config
code: |
  local list = {{list}}

  function onAdd(t, f, e)
    local blank = not t:find("%S")
    if blank or next(f.lists) then
      return t
    end
    return t .. " @" .. list
  end
fields:
  - { name: list, label: List, type: list, default: inbox }
add:
  - Buy stamps
  - '(A) Ring the bank +money'
  - 'Sweep the path @home'
expect:
  added:
    - '2026-03-11 Buy stamps @inbox'
    - '(A) 2026-03-11 Ring the bank +money @inbox'
    - '2026-03-11 Sweep the path @home'
