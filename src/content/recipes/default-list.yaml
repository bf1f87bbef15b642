title: Put new tasks on a list
theme: adding
order: 1
summary: If you type a task without a list, the task gets a list that you choose.
asked: >-
  default list for new tasks, automatically add a list, add @inbox to new tasks, automatically add a tag, default tag, append to new tasks
how: >-
  `next(f.lists)` is `nil` when a task has no list. In that case, `onAdd` adds your list to the end
  of the task. It does not change any other task.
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
