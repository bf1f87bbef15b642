title: Fix the script
task: >-
  This script has two mistakes. Fix both. The script must leave out every task with priority B. It
  must show all other tasks, including tasks with no priority. Use the same rule for open and
  completed tasks.
starter: |
  function onFilter(f)
    if f.priority == "B" then
      return false
    end
  end
hints:
  - Look at the names in the parentheses. Then check that the function returns a result for every task.
  - The fields are the second argument, not the first. Write all three names on the first line.
  - Write `(t, f, e)` on the first line. Then add `return true` above the last `end`.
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
