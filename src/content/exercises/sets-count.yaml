title: Not on exactly one list
task: >-
  You want each task to be on exactly one list. So show every task that has no list, and every
  task that has two or more different lists. These tasks can be open or completed. Leave out the
  tasks with exactly one list. If a task has the same list twice, count that list once.
starter: |
  function onFilter(t, f, e)
    return #f.lists ~= 1
  end
hints:
  - '`#f.lists` is always `0`. So you must count the names with a loop.'
  - Make a variable with the value 0. Use a loop with `pairs(f.lists)` to add 1 for each name.
  - Write `local n = 0`. Then write `for name in pairs(f.lists) do n = n + 1 end`. After the loop, use `~=` to compare `n` with 1, and return the result.
solution: |
  function onFilter(t, f, e)
    local n = 0
    for name in pairs(f.lists) do
      n = n + 1
    end
    return n ~= 1
  end
extraTasks:
  - Dust the shelves @home @home
  - Mail bo@example.org @desk
alsoRight:
  - |
    function onFilter(t, f, e)
      local found = {}
      for name in pairs(f.lists) do
        table.insert(found, name)
      end
      return #found == 0 or #found > 1
    end
wrong:
  - |
    function onFilter(t, f, e)
      return next(f.lists) == nil
    end
  - |
    local function count(set)
      local n = 0
      for name in pairs(set) do
        n = n + 1
      end
      return n
    end

    function onFilter(t, f, e)
      return count(f.lists) > 1
    end
  - |
    function onFilter(t, f, e)
      local n = 0
      for i, name in ipairs(f.lists) do
        n = n + 1
      end
      return n ~= 1
    end
