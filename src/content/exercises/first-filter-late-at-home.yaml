title: Due at home
task: Show the tasks on the list `@home` that are overdue or due today, and are not completed. Leave out all the others, including those with no due date.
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
  - The date is dealt with. Two more questions need a yes, so join them on with `and`.
  - '`f.lists.home` asks about the list, and `not f.completed` about the tick.'
  - Below the `return` line, add `and f.lists.home`, and below that `and not f.completed`.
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
