title: Repeating tasks with a due date
task: >-
  Show a task if all three of these things are true. The task repeats. The task is open. The task has a due date.
  Leave out all other tasks.
starter: |
  function onFilter(t, f, e)
    return true
  end
hints:
  - You need three keys of `f`. Two of them are `recurrence` and `due`.
  - '`f.recurrence` and `f.due` are `nil` if the task does not have that part. So you can use each of them as a condition.'
  - Combine `f.recurrence`, `f.due` and `not f.completed` with `and`.
solution: |
  function onFilter(t, f, e)
    return f.recurrence and f.due
      and not f.completed
  end
extraTasks:
  - x 2026-03-09 Put the bins out due:2026-03-09 rec:1w
  - Descale the kettle rec:2m
  - Wash the windows due:2026-03-20 rec:often
alsoRight:
  - |
    function onFilter(t, f, e)
      if f.completed then
        return false
      end
      return f.recurrence ~= nil
        and f["due"] ~= nil
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.recurrence and f.due
    end
  - |
    function onFilter(t, f, e)
      return f.recurrence
        and not f.completed
    end
  - |
    function onFilter(t, f, e)
      return f.rec and f.due
        and not f.completed
    end
  - |
    function onFilter(t, f, e)
      return t:find("rec:") and f.due
        and not f.completed
    end
