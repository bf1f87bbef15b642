title: Whole quarters of an hour
task: Show the tasks whose estimate divides by 15 with nothing left over, completed or not. Leave
  out the rest, including those whose estimate is missing or is no number.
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
  - '`mins % 15` is what is left over.'
  - 'Calculating with `nil` is an error, so deal with that first: `if not mins then return false
    end`.'
  - End with `return mins % 15 == 0`.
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
