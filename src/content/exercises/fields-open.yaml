title: What is left to do
task:
  This script should show the open tasks and leave out the completed ones. It shows nothing. Mend
  it.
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
  - Tap “Sweep the yard” and look at the value of `completed`.
  - '`f.completed` is `true` or `false`. It is never `nil`.'
  - Return `not f.completed`.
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
