title: Due at home
task: >-
  Show a task if all three of these things are true. The task is on the list `@home`. The task is open. The task is overdue or due today. Leave out all other tasks, including tasks with no due date.
tasks: |
  Fix the tap @home due:2026-03-09
  Ring the bank @phone due:2026-03-10
  Water the plants @home due:2026-03-11
  Sweep the yard @home
  x 2026-03-10 Dust @home due:2026-03-10
extraTasks:
  - Learn the verbs @homework due:2026-03-09
  - Buy a lamp +home due:2026-03-09
  - Air the beds @home due:2026-03-12
starter: |
  function onFilter(t, f, e)
    return f.due and f.due < os.time()
  end
hints:
  - The script already checks the date. Use `and` to add two more conditions.
  - '`f.lists.home` is true for a task on the list `@home`. The condition `not f.completed` is true for an open task.'
  - Under the `return` line, add the line `and f.lists.home`. Then add the line `and not f.completed`.
solution: |
  function onFilter(t, f, e)
    return f.due and f.due < os.time()
      and f.lists.home
      and not f.completed
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.lists["home"] and not f.completed
        and f.due ~= nil and os.time() > f.due
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.due and f.due < os.time()
        and f.lists.home
    end
  - |
    function onFilter(t, f, e)
      return f.due and f.due < os.time()
        and t:find("@home") and not f.completed
    end
  - |
    function onFilter(t, f, e)
      return f.due and f.due < os.time()
        and f.tags.home and not f.completed
    end
  - |
    function onFilter(t, f, e)
      return f.lists.home and not f.completed
        and f.due < os.time()
    end
  - |
    function onFilter(t, f, e)
      return f.due and f.due < os.time() - 86400
        and f.lists.home and not f.completed
    end
