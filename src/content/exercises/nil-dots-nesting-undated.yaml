title: No due date
task: Show the tasks that have no due date, completed or not. Leave out all the others.
tasks: |
  Pay the gas bill due:2026-03-09
  Sweep the yard
  Return the overdue books
starter: |
  function onFilter(t, f, e)
    return true
  end
hints:
  - What does `f.due` give for a task without a due date?
  - It gives `nil`, so compare it with that.
  - Return `f.due == nil`, with no quotes.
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
