title: Return two counts
task: >-
  The helper `tally` returns the number of lists. Change `tally` so that it also returns the number
  of tags. Then use both results in `onFilter`. Show only the tasks that have more tags than lists. Use the same rule for open and completed tasks.
tasks: |-
  Plan the budget @work +launch +money
  Fix the gate @home +garden
  Read about pruning +garden
  Call Mum @phone
sort:
  - file_order
starter: |
  local function count(set)
    local n = 0
    for _ in pairs(set) do n = n + 1 end
    return n
  end

  local function tally(f)
    return count(f.lists)
  end

  function onFilter(t, f, e)
    local lists = tally(f)
    return lists == 0
  end
hints:
  - >-
    In `tally`, add a comma and `count(f.tags)` at the end of the `return` line.
  - >-
    Store both results with `local lists, tags = tally(f)`. Then compare `tags` with `lists`.
solution: |
  local function count(set)
    local n = 0
    for _ in pairs(set) do n = n + 1 end
    return n
  end

  local function tally(f)
    return count(f.lists), count(f.tags)
  end

  function onFilter(t, f, e)
    local lists, tags = tally(f)
    return tags > lists
  end
alsoRight:
  - |
    local function count(set)
      local n = 0
      for _ in pairs(set) do n = n + 1 end
      return n
    end

    local function tally(f)
      return count(f.tags), count(f.lists)
    end

    function onFilter(t, f, e)
      local tags, lists = tally(f)
      return lists < tags
    end
wrong:
  - |
    local function count(set)
      local n = 0
      for _ in pairs(set) do n = n + 1 end
      return n
    end

    local function tally(f)
      return count(f.lists), count(f.tags)
    end

    function onFilter(t, f, e)
      local lists, tags = tally(f)
      return tags >= lists
    end
  - |
    local function count(set)
      local n = 0
      for _ in pairs(set) do n = n + 1 end
      return n
    end

    local function tally(f)
      return count(f.lists), count(f.tags)
    end

    function onFilter(t, f, e)
      local tags, lists = tally(f)
      return tags > lists
    end
