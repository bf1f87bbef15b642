title: Too many tasks
task: >-
  This script should show only the tasks whose creation date is before 1 March 2026,
  completed or not. `march` is the start of that day in seconds, and is right. But tasks
  without a creation date get through too. Leave them out.
extraTasks: ['2026-02-28 Fold the sheets']
starter: |
  function onFilter(t, f, e)
    local march = os.time({year = 2026,
      month = 3, day = 1, hour = 0})
    return f.createdate < march
  end
hints:
  - >-
    What does the app do with a task when `onFilter` meets an error?
  - >-
    `nil` cannot be compared with `<`.
  - >-
    Put `f.createdate ~= nil and` in front of the comparison.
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
