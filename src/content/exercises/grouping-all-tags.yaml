title: Every tag in the heading
task: >-
  Head each task with all its tags in alphabetical order, with a comma and a space between
  them, such as `garden, money`. Tasks with no tag go under `No tag`. Leave `onSort` as it is.
  In the app, the list is out of order each time you pick the filter, until you pick it again.
sort: [by_lua]
tasks: |
  Price a shed +money +garden
  Buy seeds +garden
  Find the spare keys
  Pay the gardener +garden +money
extraTasks: ['Plan the year +trip +choir +money +garden', 'Tidy up +work +home']
starter: |
  function onGroup(t, f, e)
    return next(f.tags) or "No tag"
  end

  function onSort(t, f, e)
    return onGroup(t, f, e)
  end
hints:
  - >-
    Loop over `pairs(f.tags)`, and put each name in an array with `table.insert`.
  - >-
    Joining an empty array gives `""`, not `nil`. Test `#all == 0` for the tasks with no tag.
  - >-
    Finish with `table.sort(all)` and `return table.concat(all, ", ")`.
solution: |
  function onGroup(t, f, e)
    local all = {}
    for name in pairs(f.tags) do
      table.insert(all, name)
    end
    if #all == 0 then return "No tag" end
    table.sort(all)
    return table.concat(all, ", ")
  end

  function onSort(t, f, e)
    return onGroup(t, f, e)
  end
alsoRight:
  - |
    function onGroup(t, f, e)
      if next(f.tags) == nil then return "No tag" end
      local all = {}
      for name in pairs(f.tags) do all[#all + 1] = name end
      table.sort(all)
      return table.concat(all, ", ")
    end
    onSort = onGroup
wrong:
  - |
    function onGroup(t, f, e)
      local all = {}
      for name in pairs(f.tags) do table.insert(all, name) end
      if #all == 0 then return "No tag" end
      return table.concat(all, ", ")
    end
    onSort = onGroup
  - |
    function onGroup(t, f, e)
      local all = {}
      for name in pairs(f.tags) do table.insert(all, name) end
      table.sort(all)
      return table.concat(all, ", ") or "No tag"
    end
    onSort = onGroup
