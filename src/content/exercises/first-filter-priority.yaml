title: Only priority C
task: >-
  Show every task with priority C, open or completed. Leave out (do not show) all other tasks.
extraTasks:
  - Buy vitamin (C) tablets
starter: |
  function onFilter(t, f, e)
    return f.priority == "A"
  end
hints:
  - You need to change only one letter in the code.
  - The letter between the quotes is the priority of the tasks that are shown.
  - Change `"A"` to `"C"`. Use a capital letter, and do not delete the quotation marks.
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
