title: Only priority C
task: Show the tasks with priority C, completed or not, and leave out all the others.
extraTasks:
  - Buy vitamin (C) tablets
starter: |
  function onFilter(t, f, e)
    return f.priority == "A"
  end
hints:
  - Only one letter has to change.
  - The letter between the quotes is the priority that the script asks for.
  - Write `"C"`, a capital letter, and keep the quotes.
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
  - |
    function onFilter(t, f, e)
      return f.priority == "(C)"
    end
  - |
    function onFilter(t, f, e)
      return t:find("(C)", 1, true)
    end
