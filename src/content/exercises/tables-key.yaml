title: Look it up
task: Show the completed tasks and no others. Put the right key between the quotes.
tasks: |
  (A) Pay the gas bill
  Sweep the yard
  x 2026-03-10 Post the letter
extraTasks:
  - x Wash up
starter: |
  function onFilter(t, f, e)
    return f["text"]
  end
hints:
  - Tap a task to see the keys of its `f`. Which one says whether it is ticked off?
  - Its value is already `true` or `false`, so there is nothing to compare.
  - Change `"text"` to `"completed"`.
solution: |
  function onFilter(t, f, e)
    return f["completed"]
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      local done = f.completed
      return done
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f[completed]
    end
  - |
    function onFilter(t, f, e)
      return f["Completed"]
    end
  - |
    function onFilter(t, f, e)
      return f["completiondate"]
    end
  - |
    function onFilter(t, f, e)
      return "completed"
    end
