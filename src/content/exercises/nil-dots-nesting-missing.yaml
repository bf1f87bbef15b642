title: Open tasks with no priority
task: >-
  Show every open task that has no priority. Leave out all other tasks.
starter: |
  function onFilter(t, f, e)
    return f.priority
  end
hints:
  - If a task has no priority, `f.priority` is `nil`.
  - You need two conditions, and both must be true. Combine them with `and`.
  - The first condition is `f.priority == nil`. The second condition is `not f.completed`.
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
