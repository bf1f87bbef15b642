title: The first list after sorting
task: >-
  Sort the lists of each task with `table.sort`. After that, look at the first name. Show the task if that name is exactly `phone`. Leave out all other tasks, including tasks with no list. Use
  the same rule for open and completed tasks.
tasks: |-
  Call Mum @phone
  Ring the office @work @phone
  Order paint @desk @phone @work
  Sweep the yard
starter: |
  function onFilter(t, f, e)
    return next(f.lists) == "phone"
  end
hints:
  - '`next` can return any of the names. To sort the names, you need an array.'
  - Start with `local names = {}`. Then write a loop with `pairs(f.lists)`. In the loop, add each name with `table.insert`.
  - After the loop, call `table.sort(names)`. Then write `return names[1] == "phone"`.
solution: |
  function onFilter(t, f, e)
    local names = {}
    for name in pairs(f.lists) do
      table.insert(names, name)
    end
    table.sort(names)
    return names[1] == "phone"
  end
extraTasks:
  - Ask about the lathe @shed @phone @work
  - Update the numbers @phonebook
alsoRight:
  - |
    function onFilter(t, f, e)
      for name in pairs(f.lists) do
        if name < "phone" then return false end
      end
      return f.lists.phone
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.lists.phone
    end
  - |
    function onFilter(t, f, e)
      local names = {}
      for name in pairs(f.lists) do
        table.insert(names, name)
      end
      return names[1] == "phone"
    end
  - |
    function onFilter(t, f, e)
      return t:match("@(%S+)") == "phone"
    end
