title: Home first, then shortest first
task: >-
  Make two groups: first the tasks on the list `@home`, then all other tasks. Sort each group by
  `est`, with the smallest number first. Tasks with no `est` come last in their group. Every
  `est` is a whole number from 1 to 500. Do not sort by anything else. Use the same rules for open and completed tasks. Lua Script is already at the top of the Sort tab.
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
    The code already makes the second part of the key. The first part is one character.
  - >-
    `f.lists.home and "1" or "2"` gives that character. Store it in a local variable named
    `rank`.
  - >-
    Write `rank ..` before `string.format`.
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
