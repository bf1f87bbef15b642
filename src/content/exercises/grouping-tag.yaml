title: Tags as headings
task: >-
  The heading of a task is `+` and then its tag, such as `+garden`. If a task has several tags,
  use the tag that the app sorts first. The app sorts capitals (`A` to `Z`) first, then lower case letters,
  then letters with accents. The helper `before` compares two names in the same way. Put the tasks
  that have no tag under the heading `Loose ends`. The tasks are already sorted by Tag.
sort: [by_project]
extraTasks:
  [
    'Plan the year +trip +choir +money +garden',
    'Tidy up +work +home',
    'Pay for the outing +école +money',
  ]
tasks: |
  Pay the rent +money
  Price a shed +money +garden
  Find the spare keys
starter: |
  -- Does the app sort a before b?
  local function before(a, b)
    for i = 1, math.min(#a, #b) do
      local x, y = a:byte(i), b:byte(i)
      if x ~= y then return x < y end
    end
    return #a < #b
  end

  function onGroup(t, f, e)
    local all = {}
    for name in pairs(f.tags) do
      table.insert(all, name)
    end
    return all[1]
  end
hints:
  - >-
    The script puts the names in the array `all`, but it does not sort the array.
  - >-
    Use `table.sort(all, before)`. If a task has no tag, `#all` is 0.
  - >-
    If `#all == 0`, return `"Loose ends"`. If not, sort the array and return `"+" .. all[1]`.
solution: |
  -- Does the app sort a before b?
  local function before(a, b)
    for i = 1, math.min(#a, #b) do
      local x, y = a:byte(i), b:byte(i)
      if x ~= y then return x < y end
    end
    return #a < #b
  end

  function onGroup(t, f, e)
    local all = {}
    for name in pairs(f.tags) do
      table.insert(all, name)
    end
    if #all == 0 then
      return "Loose ends"
    end
    table.sort(all, before)
    return "+" .. all[1]
  end
alsoRight:
  - |
    -- Does the app sort a before b?
    local function before(a, b)
      for i = 1, math.min(#a, #b) do
        local x, y = a:byte(i), b:byte(i)
        if x ~= y then return x < y end
      end
      return #a < #b
    end

    function onGroup(t, f, e)
      local first
      for name in pairs(f.tags) do
        if not first or before(name, first) then first = name end
      end
      return first and "+" .. first or "Loose ends"
    end
wrong:
  - |
    function onGroup(t, f, e)
      local name = next(f.tags)
      return name and "+" .. name or "Loose ends"
    end
  - |
    function onGroup(t, f, e)
      local all = {}
      for name in pairs(f.tags) do
        table.insert(all, name)
      end
      table.sort(all)
      return "+" .. (all[1] or "Loose ends")
    end
  - |
    function onGroup(t, f, e)
      local first
      for name in pairs(f.tags) do
        if not first or name < first then first = name end
      end
      return first and "+" .. first or "Loose ends"
    end
