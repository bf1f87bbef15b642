title: Long jobs
task: >-
  Show the tasks whose `est` is 30 or more, completed or not. Leave out a task that has no
  `est`, or one that is not a number.
extraTasks: ['Learn Welsh est:ages']
starter: |
  function onFilter(t, f, e)
    return e.est ~= nil
  end
hints:
  - >-
    `e.est` is a string. To compare its size, you need a number.
  - >-
    `tonumber(e.est)` gives the number, or `nil` when there is none.
  - >-
    Keep that in `mins`. Test `mins ~= nil`, and only then `mins >= 30`.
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
