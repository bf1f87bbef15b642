title: Every task except priority C
task: >-
  Leave out every task with priority C. Show all other tasks, including tasks with no priority.
  Use the same rule for open and completed tasks.
tasks: |
  (A) Pay the gas bill
  (C) Sort the photos
  (D) Oil the bike
  Sweep the yard
starter: |
  function onFilter(t, f, e)
    return true
  end
hints:
  - Replace `true` with a condition about the priority.
  - The condition must be true when the priority is not equal to `"C"`.
  - Write `~=` between `f.priority` and `"C"`.
solution: |
  function onFilter(t, f, e)
    return f.priority ~= "C"
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return not (f.priority == "C")
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.priority == "C"
    end
  - |
    function onFilter(t, f, e)
      return f.priority ~= "c"
    end
  - |
    function onFilter(t, f, e)
      return not f.priority == "C"
    end
  - |
    function onFilter(t, f, e)
      return f.priority and f.priority ~= "C"
    end
