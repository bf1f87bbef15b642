title: No due date
task: >-
  Show every task that has no due date, open or completed. Leave out all other tasks.
tasks: |
  Pay the gas bill due:2026-03-09
  Sweep the yard
  Return the overdue books
starter: |
  function onFilter(t, f, e)
    return true
  end
hints:
  - What is the value of `f.due` for a task with no due date?
  - The value is `nil`. So compare `f.due` with `nil`.
  - Write `return f.due == nil`. Do not put quotes around `nil`.
solution: |
  function onFilter(t, f, e)
    return f.due == nil
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return not f["due"]
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.due ~= nil
    end
  - |
    function onFilter(t, f, e)
      return f.due == "nil"
    end
  - |
    function onFilter(t, f, e)
      return f.due == false
    end
  - |
    function onFilter(t, f, e)
      return f.due == ""
    end
  - |
    function onFilter(t, f, e)
      return not t:find("due")
    end
