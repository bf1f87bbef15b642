title: Not on exactly one list
task: 'You want every task on exactly one list. Show those that break the rule, completed or not:
  the tasks on no list, and the tasks on two or more different lists. A list typed twice counts
  once.'
starter: |
  function onFilter(t, f, e)
    return #f.lists ~= 1
  end
hints:
  - '`#` gives 0 for any set of names, so you have to count them yourself.'
  - Start a variable at 0, and add 1 to it in a `pairs` loop over `f.lists`.
  - After `local n = 0`, write `for name in pairs(f.lists) do n = n + 1 end`. Then return whether
    `n` differs from 1.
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
