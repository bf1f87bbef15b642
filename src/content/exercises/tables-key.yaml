title: Find the right key
task: >-
  Change the key between the quotes. The script must show every completed task, and leave out all
  other tasks.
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
  - Tap a task, and then tap “This task as Lua sees it”. Which key of `f` says whether the task is completed?
  - The value of that key is already `true` or `false`. You do not need to compare it with anything.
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
