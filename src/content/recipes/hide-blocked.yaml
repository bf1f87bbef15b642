title: Hide tasks that wait for another task
theme: gtd
order: 5
summary: Leaves out a task until the tasks that it depends on are completed.
asked: >-
  blocked tasks, dependencies, depends on another task, subtasks, parent task, prerequisite, one task after another, only tasks that I can do now
how: >-
  Give a task a name with `id:paint`. Another task waits for it if it has `dep:paint`,
  `after:paint` or `depends:paint`. Put commas between several ids. A task with `p:move` is a step
  of the task with `id:move`, which then waits for it. A script gets one task at a time, so the
  block in the Lua config notes the open tasks while the app sorts. Lua Script must be first on the
  Sort tab, and the most urgent tasks come first.
chapters: [config, patterns, tables]
tasks: |
  Paint the wall @home dep:paint
  Buy paint @errands id:paint
  Hang the shelf @home dep:screws
  x 2026-03-09 Buy screws @errands id:screws
  Move house id:move
  (A) Pack the boxes @home p:move
code: |
  {{>guide}}

  {{>isBlocked}}

  function onFilter(t, f, e)
    if f.completed then return false end
    return not isBlocked(t)
  end
sort: [by_lua]
expect:
  rows: [6, 2, 3]
