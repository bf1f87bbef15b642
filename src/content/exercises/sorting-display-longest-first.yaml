title: Longest first
task: >-
  Sort by `est`, with the largest number first. Put the tasks with no `est` at the bottom. Every
  `est` is a whole number from 1 to 999. Do not sort by anything else. Use the same rules for open and completed tasks. Lua Script is already at the top of the Sort tab.
sort: [by_lua]
extraTasks:
  ['Paint the house est:920', 'Build the shed est:995', 'Write the book est:999', 'Blink est:1']
tasks: |
  Call the dentist est:5
  Finish the slides est:120
  Clean the oven
  Send the tax form est:45
starter: |
  function onSort(t, f, e)
    local mins = tonumber(e.est)
    if mins == nil then return "~" end
    return string.format("%03d", mins)
  end
hints:
  - >-
    The smallest key comes first. So a longer task needs a smaller key.
  - >-
    A negative number does not work as a key, because keys are text. Subtract the number of minutes from 1000. Then 120
    gives 880, and 5 gives 995.
  - >-
    In `string.format`, change `mins` to `1000 - mins`.
solution: |
  function onSort(t, f, e)
    local mins = tonumber(e.est)
    if mins == nil then return "~" end
    return string.format("%03d",
      1000 - mins)
  end
alsoRight:
  - |
    function onSort(t, f, e)
      return 9999 - (tonumber(e.est) or 0)
    end
wrong:
  - |
    function onSort(t, f, e)
      local mins = tonumber(e.est)
      if mins == nil then return "~" end
      return -mins
    end
  - |
    function onSort(t, f, e)
      local mins = tonumber(e.est)
      if mins == nil then return "~" end
      return 1000 - mins
    end
  - |
    function onSort(t, f, e)
      local mins = tonumber(e.est)
      if mins == nil then return "" end
      return string.format("%03d", 1000 - mins)
    end
