title: Tags as headings
task: >-
  Head each task with its tag, with a plus in front, such as `+garden`. Of several tags,
  take the first in the app's order: capitals, then small letters, then letters with accents.
  The helper `before` is ready for that. Tasks with no tag go under `Loose ends`. The list
  is already sorted by Tag.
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
  -- Is a before b, in the app's order?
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
    The starter collects the names, but does not sort them.
  - >-
    Use `table.sort(all, before)`. For a task with no tag, `#all` is 0.
  - >-
    Return `"Loose ends"` if `#all == 0`. Otherwise sort, and return `"+" .. all[1]`.
solution: |
  -- Is a before b, in the app's order?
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
    -- Is a before b, in the app's order?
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
