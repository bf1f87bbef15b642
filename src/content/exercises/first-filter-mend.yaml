title: Mend the script
task: This script should hide the tasks with priority B and show all the others, including completed
  tasks and those with no priority. It has two mistakes. Mend both.
starter: |
  function onFilter(f)
    local keep = f.priority ~= "B"
  end
hints:
  - Does the function hand its answer back? And which argument comes first?
  - The fields are the second of three arguments, so the first line needs all three names.
  - Write `(t, f, e)` on the first line, and add `return keep` above `end`.
solution: |
  function onFilter(t, f, e)
    local keep = f.priority ~= "B"
    return keep
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.priority ~= "B"
    end
wrong:
  - |
    function onFilter(f)
      local keep = f.priority ~= "B"
      return keep
    end
  - |
    function onFilter(t, f, e)
      local keep = f.priority ~= "B"
    end
