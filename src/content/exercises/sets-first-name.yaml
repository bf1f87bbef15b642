title: First in the alphabet
task:
  Put a task's lists in order with `table.sort`, and show the task if the first of them is `phone`.
  Leave out all the others, including those on no list. Treat completed tasks like any others.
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
  - '`next` picks any name. For the first in order, you need an array.'
  - Start with `local names = {}`, and fill it with `table.insert` in a `pairs` loop over `f.lists`.
  - After the loop, call `table.sort(names)` and return `names[1] == "phone"`.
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
