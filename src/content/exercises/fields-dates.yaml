title: Created before the due date
task: >-
  Show a task if its creation date is earlier than its due date. The task can be open or completed. Leave out a
  task if it was created on its due date or later. Also leave out a task if one or both dates are
  missing.
starter: |
  function onFilter(t, f, e)
    return f.createdate < f.due
  end
hints:
  - The comparison is correct. But it causes an error if one of the dates is `nil`.
  - Check that both dates exist before you compare them. If the left side of `and` is `nil`, Lua skips the right side.
  - Start with `return f.createdate and f.due and`. Then write the comparison.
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
