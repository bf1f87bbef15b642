title: Quarters of an hour
task: >-
  Divide the `est` of each task by 15. Show the task if the remainder is 0. Use the same rule for open and completed tasks. Leave out all other tasks. Also leave out a task if it has no `est`, or if
  its `est` is not a number.
tasks: |-
  Send the tax form est:45
  Call the dentist est:5
  Iron the shirts est:20
  Pick up the parcel est:15
  Water the plants
sort:
  - file_order
starter: |
  function onFilter(t, f, e)
    local mins = tonumber(e.est)
    return mins == 15
  end
hints:
  - >-
    `mins % 15` is the remainder. For example, `45 % 15` is 0 and `20 % 15` is 5.
  - >-
    A calculation with `nil` causes an error. So first write `if not mins then return false end`.
  - >-
    The last line of the function is `return mins % 15 == 0`.
solution: |
  function onFilter(t, f, e)
    local mins = tonumber(e.est)
    if not mins then return false end
    return mins % 15 == 0
  end
extraTasks:
  - Clean the oven est:ages
  - Paint the shed est:615
  - Feed the cat est:3
corners: [odd-estimates]
alsoRight:
  - |
    function onFilter(t, f, e)
      local mins = tonumber(e.est)
      if not mins then return false end
      return math.floor(mins / 15) * 15 == mins
    end
wrong:
  - |
    function onFilter(t, f, e)
      local mins = tonumber(e.est)
      if not mins then return false end
      return mins % 15
    end
  - |
    function onFilter(t, f, e)
      local mins = tonumber(e.est)
      if not mins then return false end
      return 15 % mins == 0
    end
  - |
    function onFilter(t, f, e)
      local mins = tonumber(e.est)
      if not mins then return false end
      return mins >= 15
    end
  - |
    function onFilter(t, f, e)
      return tonumber(e.est) % 15 == 0
    end
  - |
    function onFilter(t, f, e)
      return (tonumber(e.est) or 0) % 15 == 0
    end
