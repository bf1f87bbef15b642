title: Only priority C
task: Show the tasks with priority C, completed or not, and hide all the others.
starter: |
  function onFilter(t, f, e)
    return true
  end
hints:
  - Replace `true` with a question about the task.
  - The priority is `f.priority`, and `==` asks whether two values are the same.
  - Compare `f.priority` with `"C"`, a capital letter in quotes.
solution: |
  function onFilter(t, f, e)
    return f.priority == "C"
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      if f.priority == "C" then
        return true
      else
        return false
      end
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.priority == "c"
    end
  - |
    function onFilter(t, f, e)
      return f.priority ~= "C"
    end
