title: Mend the script
task: This script should leave out the tasks with priority B and show all the others, including completed tasks and those with no priority. It has two mistakes. Mend both.
starter: |
  function onFilter(f)
    if f.priority == "B" then
      return false
    end
  end
hints:
  - Which argument comes first? And does every task reach a `return`?
  - The fields are the second of three arguments, so the first line needs all three names.
  - Write `(t, f, e)` on the first line, and add `return true` above the last `end`.
solution: |
  function onFilter(t, f, e)
    if f.priority == "B" then
      return false
    end
    return true
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.priority ~= "B"
    end
  - |
    function onFilter(t, f, e)
      local keep = f.priority ~= "B"
      return keep
    end
wrong:
  - |
    function onFilter(f)
      if f.priority == "B" then
        return false
      end
      return true
    end
  - |
    function onFilter(t, f, e)
      if f.priority == "B" then
        return false
      end
    end
  - |
    function onFilter(f, t, e)
      if f.priority == "B" then
        return false
      end
      return true
    end
