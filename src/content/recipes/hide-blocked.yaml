title: Hide tasks that wait for another task
theme: gtd
order: 5
summary: Leaves out a task until you complete the tasks that it depends on.
asked: >-
  blocked tasks, dependencies, depends on another task, subtasks, parent task, prerequisite, one task after another, only tasks that I can do now
how: >-
  Give a task a name, for example `id:paint`. Then write `dep:paint` in a second task. The second
  task now waits until the first task is completed. `after:paint` and `depends:paint` mean the same.
  To wait for several tasks, put commas between their names.

  A large task can also have steps. Write `id:move` in the large task, and `p:move` in each step.
  The large task waits until all its steps are completed.

  A script gets only one task at a time. So this recipe also needs code in the Lua config. That code
  stores the open tasks while the app sorts them. Lua Script must be at the top of the Sort tab. The
  most urgent tasks come first.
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
