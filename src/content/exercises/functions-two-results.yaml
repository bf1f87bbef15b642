title: Two counts at once
task: Make `tally` return the number of tags as well as the number of lists. Use both to show the
  tasks that have more tags than lists, completed or not.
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
  - Add a comma and `count(f.tags)` to the `return` in `tally`.
  - Catch both results with `local lists, tags = tally(f)`, and compare them.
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
