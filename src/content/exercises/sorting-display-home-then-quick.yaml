title: Home first, quickest first
task: >-
  Put the tasks on the list `home` above all others. Within each part, sort by `est` from the
  smallest to the largest, with the tasks that have none last. Every `est` is a whole number
  from 1 to 500. Treat completed tasks like any other, and leave ties to the Sort tab. Lua
  Script is already at the top of it.
  In the app, the list is out of order each time you pick the filter, until you pick it again.
sort: [by_lua]
tasks: |
  Call the dentist @phone est:5
  Fix the gate @home est:120
  Clean the oven @home
  Water the plants @home est:15
extraTasks: ['Check the sums @homework est:10']
starter: |
  function onSort(t, f, e)
    local mins = tonumber(e.est)
    return string.format("%03d",
      mins or 999)
  end
hints:
  - >-
    The starter makes the second half of the key. The first half is one character.
  - >-
    `f.lists.home and "1" or "2"` gives that character. Keep it in a local called `rank`.
  - >-
    Put `rank ..` in front of `string.format`.
solution: |
  function onSort(t, f, e)
    local rank = f.lists.home and "1" or "2"
    local mins = tonumber(e.est)
    return rank .. string.format("%03d",
      mins or 999)
  end
alsoRight:
  - |
    function onSort(t, f, e)
      local mins = tonumber(e.est)
      local key = mins and string.format("%04d", mins) or "~"
      if f.lists.home then return "a" .. key end
      return "b" .. key
    end
wrong:
  - |
    function onSort(t, f, e)
      return (f.lists.home and "1" or "2") .. (e.est or "999")
    end
  - |
    function onSort(t, f, e)
      return string.format("%03d", tonumber(e.est) or 999) .. (f.lists.home and "1" or "2")
    end
  - |
    function onSort(t, f, e)
      return (t:find("@home") and "1" or "2") .. string.format("%03d", tonumber(e.est) or 999)
    end
