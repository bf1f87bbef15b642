title: Put new tasks on a list
theme: adding
order: 1
summary: A task typed without a list gets one that you choose.
how: >-
  `next(f.lists)` is `nil` when a task has no list, and only then is yours added to the end of the
  line. Every other task is saved as you typed it. The config can have only one `onAdd`: a second
  replaces the first.
chapters: [config, sets]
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
    - 'Buy stamps @inbox'
    - '(A) Ring the bank +money @inbox'
    - 'Sweep the path @home'
