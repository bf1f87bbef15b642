title: Written down in time
task:
  Show the tasks, completed or not, whose creation date is earlier than their due date. Leave out a
  task if the two are the same day, if it was created after its due date, or if it lacks either
  date.
starter: |
  function onFilter(t, f, e)
    return f.createdate < f.due
  end
hints:
  - The comparison is right, but it is an error when either date is `nil`.
  - Check that each date is there before you compare them. `and` stops at the first test that fails.
  - Start with `return f.createdate and f.due and`, then make the comparison.
solution: |
  function onFilter(t, f, e)
    return f.createdate and f.due
      and f.createdate < f.due
  end
extraTasks:
  - 2026-03-09 Post the form due:2026-03-09
  - 2026-03-09 Pay the fine due:2026-03-02
alsoRight:
  - |
    function onFilter(t, f, e)
      if f.createdate and f.due then
        return f.due > f.createdate
      end
      return false
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.createdate and f.due
        and f.createdate <= f.due
    end
  - |
    function onFilter(t, f, e)
      return f.due
        and f.createdate < f.due
    end
  - |
    function onFilter(t, f, e)
      return f.createdate and f.due
    end
