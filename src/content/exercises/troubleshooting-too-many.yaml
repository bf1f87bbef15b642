title: Too many tasks
task: >-
  This script should show only the tasks with a creation date before 1 March 2026. The rule is the same for open and completed tasks. But the script also shows the tasks with no creation date. Fix
  the script, so that these tasks are left out. The variable `march` is correct: it is the start
  of 1 March, in seconds.
extraTasks: ['2026-02-28 Fold the sheets']
starter: |
  function onFilter(t, f, e)
    local march = os.time({year = 2026,
      month = 3, day = 1, hour = 0})
    return f.createdate < march
  end
hints:
  - >-
    What does the app do with a task after an error in `onFilter`?
  - >-
    If one side of `<` is `nil`, Lua stops with an error.
  - >-
    Write `f.createdate ~= nil and` before `f.createdate < march`.
solution: |
  function onFilter(t, f, e)
    local march = os.time({year = 2026,
      month = 3, day = 1, hour = 0})
    return f.createdate ~= nil
      and f.createdate < march
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.createdate and os.date("%Y-%m", f.createdate) < "2026-03"
    end
wrong:
  - |
    function onFilter(t, f, e)
      return (f.createdate or 0) < os.time({year = 2026, month = 3, day = 1, hour = 0})
    end
  - |
    function onFilter(t, f, e)
      return f.createdate
    end
