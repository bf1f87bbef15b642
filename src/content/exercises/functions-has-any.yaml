title: One helper, used twice
task: >-
  Write the missing code in the helper `hasAny`. It must return `true` if at least one name from the array `names` is
  in `set`. If not, it must return `false`. The script then shows the tasks that are on `@phone` or `@errands`, open or completed. But it leaves out every task that has the tag `+money` or
  `+garden`.
tasks: |-
  Call Mum @phone
  Pick up the parcel @errands
  Buy seeds @errands +garden
  Pay the rent @desk +money
sort:
  - file_order
starter: |
  local function hasAny(set, names)
    -- look for each name
    return false
  end

  local out = { "phone", "errands" }
  local skip = { "money", "garden" }

  function onFilter(t, f, e)
    return hasAny(f.lists, out)
      and not hasAny(f.tags, skip)
  end
hints:
  - >-
    Use a loop with `ipairs(names)`. Inside the loop, check if the name is in `set`.
  - >-
    When you find a name, return `true` immediately. Return `false` only after the loop.
  - >-
    Inside `for i, name in ipairs(names) do`, write `if set[name] then return true end`.
solution: |
  local function hasAny(set, names)
    for i, name in ipairs(names) do
      if set[name] then return true end
    end
    return false
  end

  local out = { "phone", "errands" }
  local skip = { "money", "garden" }

  function onFilter(t, f, e)
    return hasAny(f.lists, out)
      and not hasAny(f.tags, skip)
  end
extraTasks:
  - Compare plans @phones
  - Call the bank @phone +money
  - Buy gloves @errands +gardening
alsoRight:
  - |
    local function hasAny(set, names)
      local found = false
      for i, name in ipairs(names) do
        found = found or set[name]
      end
      return found
    end

    local out = { "phone", "errands" }
    local skip = { "money", "garden" }

    function onFilter(t, f, e)
      return hasAny(f.lists, out)
        and not hasAny(f.tags, skip)
    end
wrong:
  - |
    local function hasAny(set, names)
      for i, name in ipairs(names) do
        return set[name]
      end
    end

    local out = { "phone", "errands" }
    local skip = { "money", "garden" }

    function onFilter(t, f, e)
      return hasAny(f.lists, out)
        and not hasAny(f.tags, skip)
    end
  - |
    local function hasAny(set, names)
      for i, name in ipairs(names) do
        if not set[name] then return false end
      end
      return true
    end

    local out = { "phone", "errands" }
    local skip = { "money", "garden" }

    function onFilter(t, f, e)
      return hasAny(f.lists, out)
        and not hasAny(f.tags, skip)
    end
