title: 'Step 1: tasks that you can do'
task: >-
  Write an `onFilter`. Leave out the completed tasks. Also leave out the tasks on the list `@waiting`. Show every other task.
sort: [file_order]
tasks: |-
  (A) Send the tax form due:2026-03-10 est:45
  Return the ladder due:2026-03-08
  Call the dentist @phone due:2026-03-11 est:5
  Pick up the parcel due:2026-03-12
  (A) Finish the slides est:120
  (A) Renew the passport t:2026-04-01
  Hear from the plumber @waiting due:2026-03-06
  x 2026-03-11 Pay the rent due:2026-03-11
extraTasks:
  - 'Tidy the @waitingroom due:2026-03-10'
  - 'Read while waiting +waiting due:2026-03-10'
starter: ''
hints:
  - >-
    Start with `function onFilter(t, f, e)`, and write `end` below it.
  - >-
    The two conditions are `f.completed` and `f.lists.waiting`. Leave out a task if at least one condition is true.
  - >-
    Write an `if` with `or` between the two conditions. Inside the `if`, write `return false`. Below
    the `if`, write `return true`.
solution: |
  function onFilter(t, f, e)
    if f.completed or f.lists.waiting then
      return false
    end
    return true
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return not f.completed and not f.lists["waiting"]
    end
wrong:
  - |
    function onFilter(t, f, e)
      if f.completed and f.lists.waiting then
        return false
      end
      return true
    end
  - |
    function onFilter(t, f, e)
      if f.completed or t:find("@waiting") then
        return false
      end
      return true
    end
  - |
    function onFilter(t, f, e)
      if f.completed or f.tags.waiting then
        return false
      end
      return true
    end
  - |
    function onFilter(t, f, e)
      if f.completed or f.lists.waiting then
        return false
      end
    end
