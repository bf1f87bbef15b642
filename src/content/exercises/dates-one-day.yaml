title: One day
task: >-
  This script shows no tasks. Fix the script. It must show a task only if the due date or the
  threshold date is 13 March 2026. Use the same rule for open and completed tasks.
tasks: |-
  Finish the slides due:2026-03-13
  Pack for the trip t:2026-03-13
  Call Mum due:2026-03-15
  2026-03-13 Clean the oven
starter: |
  function onFilter(t, f, e)
    local day = "2026-03-13"
    return f.due == day
      or f.threshold == day
  end
hints:
  - >-
    `day` is text, but the dates in `f` are seconds. Text is never equal to a number.
  - >-
    `e` has the same two dates as text. The keys in `e` have the same spelling as in the task.
  - >-
    Compare `e.due` with `day`. Also compare `e.t` with `day`.
solution: |
  function onFilter(t, f, e)
    local day = "2026-03-13"
    return e.due == day or e.t == day
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      local day = os.time{ year = 2026, month = 3, day = 13, hour = 0 }
      return f.due == day or f.threshold == day
    end
wrong:
  - |
    function onFilter(t, f, e)
      local day = "2026-03-13"
      return e.due == day or e.threshold == day
    end
  - |
    function onFilter(t, f, e)
      local day = "2026-03-13"
      return e.due == day or f.threshold == day
    end
  - |
    function onFilter(t, f, e)
      return t:find("2026-03-13", 1, true)
    end
