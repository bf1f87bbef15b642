title: Done or urgent
task: Show every completed task. Of the tasks that are not completed, show only those with priority A.
starter: |
  function onFilter(t, f, e)
    if f.completed then
      return false
    else
      return false
    end
  end
hints:
  - There are two paths, and each needs its own answer.
  - The first `return` is for completed tasks, which should all show.
  - Return `true` after `then`. After `else`, return a comparison of `f.priority` with `"A"`.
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
