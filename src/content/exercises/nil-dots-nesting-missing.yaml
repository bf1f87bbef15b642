title: Still to be ranked
task: Show the tasks that have no priority and are not completed. Leave out all the others.
starter: |
  function onFilter(t, f, e)
    return f.priority
  end
hints:
  - When a task has no priority, `f.priority` is `nil`.
  - You need two tests, and both must hold, so join them with `and`.
  - One test is `f.priority == nil`. The other is `not f.completed`.
solution: |
  function onFilter(t, f, e)
    return f.priority == nil
      and not f.completed
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return not (f.priority or f.completed)
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.priority == nil
    end
  - |
    function onFilter(t, f, e)
      return f.priority == nil
        or not f.completed
    end
  - |
    function onFilter(t, f, e)
      return f.priority == ""
        and not f.completed
    end
