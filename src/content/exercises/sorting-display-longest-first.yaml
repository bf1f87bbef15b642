title: Longest first
task: >-
  Sort by `est`, from the largest to the smallest, with the tasks that have none at the
  bottom. Every `est` is a whole number from 1 to 999. Treat completed tasks like any other,
  and leave ties to the Sort tab. Lua Script is already at the top of it.
  In the app, the list is out of order each time you pick the filter, until you pick it again.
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
    Lower keys come first, so a longer job needs a lower key.
  - >-
    A minus sign does not help, because keys are text. Take the minutes away from a big
    number instead.
  - >-
    Pad `1000 - mins` in place of `mins`.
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
