title: Due by today
task: >-
  Show the tasks that are due today or earlier. Leave out completed tasks, and tasks without
  a due date. It must work on any day.
starter: |
  function onFilter(t, f, e)
    local today = os.date("%Y-%m-%d")
    return true
  end
hints:
  - >-
    Three things must hold: the task is not completed, it has a date, and that date is not
    after today.
  - >-
    `e.due` and `today` are both text, so `<=` can compare them. Test `f.due ~= nil` first.
  - >-
    Join `not f.completed`, `f.due ~= nil` and `e.due <= today` with `and`.
solution: |
  function onFilter(t, f, e)
    local today = os.date("%Y-%m-%d")
    return not f.completed
      and f.due ~= nil
      and e.due <= today
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      if f.completed or not f.due then return false end
      return f.due <= os.time()
    end
wrong:
  - |
    function onFilter(t, f, e)
      local today = os.date("%Y-%m-%d")
      return not f.completed and f.due and e.due < today
    end
  - |
    function onFilter(t, f, e)
      local today = os.date("%Y-%m-%d")
      return f.due and e.due <= today
    end
  - |
    function onFilter(t, f, e)
      local today = os.date("%Y-%m-%d")
      return not f.completed and e.due <= today
    end
  - |
    function onFilter(t, f, e)
      return not f.completed and f.due and e.due <= "2026-03-11"
    end
