title: All but the least urgent
task: Leave out the tasks with priority C. Show all the others, including completed tasks and those with no priority.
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
  - Replace `true` with a question about the priority.
  - The answer should be yes when the priority is different from C.
  - Put `~=` between `f.priority` and `"C"`.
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
