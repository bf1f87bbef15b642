title: Completed, or priority A
task: >-
  Show every completed task. Also show every open task with priority A. Leave out all other tasks.
starter: |
  function onFilter(t, f, e)
    if f.completed then
      return false
    else
      return false
    end
  end
hints:
  - The script has two `return` lines. You need to change both.
  - The first `return` is for completed tasks. All completed tasks must be shown.
  - After `then`, write `return true`. In the `else` part, use `==` to compare `f.priority` with `"A"`, and return the result.
solution: |
  function onFilter(t, f, e)
    if f.completed then
      return true
    else
      return f.priority == "A"
    end
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.completed or f.priority == "A"
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.completed
    end
  - |
    function onFilter(t, f, e)
      return f.priority == "A"
    end
