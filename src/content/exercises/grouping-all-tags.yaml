title: Every tag in the heading
task: >-
  Make the heading from all the tags of the task, in the order of `table.sort`. Put a comma and a
  space between the tags, such as `garden, money`. Put the tasks that have no tag under `No tag`. Do
  not change `onSort`. In the app, the order of the tasks is wrong until you pick this filter again.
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
    Use a loop with `pairs(f.tags)`. Add each name to an array `all` with `table.insert`.
  - >-
    For an empty array, `table.concat` returns `""`, not `nil`. So check `#all == 0` to find the
    tasks that have no tag.
  - >-
    End the function with `table.sort(all)` and `return table.concat(all, ", ")`.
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
