title: One particular day
task: This script should show the tasks whose due date or threshold date is 13 March 2026, completed
  or not, and no others. It shows nothing. Mend it.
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
  - '`day` is text, but the dates in `f` are seconds, so they are never equal.'
  - The same two dates are in `e`, as text, under the keys that the task uses.
  - Compare `e.due` and `e.t` with `day`.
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
