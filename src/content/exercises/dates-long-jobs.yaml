title: Long tasks
task: >-
  Show only the tasks that have an `est` of 30 or more. Use the same rule for open and completed tasks.
  Leave out a task if it has no `est`, or if its `est` is not a number.
extraTasks: ['Learn Welsh est:ages']
starter: |
  function onFilter(t, f, e)
    return e.est ~= nil
  end
hints:
  - >-
    `e.est` is a string. To compare it with 30, you need a number.
  - >-
    `tonumber(e.est)` returns the number. If there is no number, it returns `nil`.
  - >-
    Store that result in `mins`. First check `mins ~= nil`. Then check `mins >= 30`.
solution: |
  function onFilter(t, f, e)
    local mins = tonumber(e.est)
    return mins ~= nil and mins >= 30
  end
corners: [odd-estimates]
alsoRight:
  - |
    function onFilter(t, f, e)
      return (tonumber(e.est) or 0) > 29
    end
wrong:
  - |
    function onFilter(t, f, e)
      return tonumber(e.est) >= 30
    end
  - |
    function onFilter(t, f, e)
      return e.est and e.est >= "30"
    end
  - |
    function onFilter(t, f, e)
      return (tonumber(e.est) or 0) > 30
    end
