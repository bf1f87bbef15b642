title: Only open tasks
task: >-
  This script shows no tasks. Fix it. The script must show every open task, and leave out every
  completed task.
tasks: |-
  Sweep the yard
  x 2026-03-10 Buy stamps
  x Post the form
  xylophone lesson for Ana
starter: |
  function onFilter(t, f, e)
    return f.completed == nil
  end
hints:
  - Tap “Left out”, then `Sweep the yard`, then “This task as Lua sees it”. Look at the value of `completed`.
  - '`f.completed` is `true` or `false`. It is never `nil`.'
  - Write `return not f.completed`.
solution: |
  function onFilter(t, f, e)
    return not f.completed
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.completed == false
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.completiondate == nil
    end
  - |
    function onFilter(t, f, e)
      return not t:find("^x")
    end
  - |
    function onFilter(t, f, e)
      return f.completed ~= nil
    end
