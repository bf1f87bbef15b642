--- ipairs, and the sign kept
function onFilter(t, f, e)
  for «_, c in ipairs¦c in pairs»(f.lists) do
    if c == "«@¦»phone" then return true end
  end
  return false
end

--- a guarded copy of the set
function onFilter(task, fields)
  fields = fields or {}
  local contexts = fields.lists or {}
  for «i, ctx in ipairs¦ctx in pairs»(contexts) do
    if ctx:lower() == "«@¦»home" or ctx:lower() == "«@¦»errands" then return true end
  end
  return false
end

--- a numeric loop
function onFilter(t, f)
  «for i = 1, #f.tags do
    if f.tags[i] == "+billing" then return true end
  end¦if f.tags.billing then return true end»
  return false
end

--- a helper for arrays
local function contains(list, value)
  if type(list) ~= "table" then return false end
  for «_, v in ipairs¦v in pairs»(list) do
    if v == value then return true end
  end
  return false
end
function onFilter(t, f, e)
  return contains(f.lists, "«@¦»work") and not contains(f.tags, "«+¦»waiting")
end

--- a helper that also gets a real array
local function contains(list, value)
  for _, v in ipairs(list) do
    if v == value then return true end
  end
  return false
end
function onFilter(t, f, e)
  return «contains(f.lists, "work")¦f.lists.work» and contains({ "A", "B" }, f.priority)
end

--- two loops over a list of wanted names
local WANTED = { "«@¦»home", "«@¦»phone" }
local function hasAny(items, wanted)
  for «_, item in ipairs¦item in pairs»(items or {}) do
    for _, w in ipairs(wanted) do
      if item == w then return true end
    end
  end
  return false
end
function onFilter(t, f) return hasAny(f.lists, WANTED) end

--- a sign that is joined on
local function hasTag(f, name)
  return f.tags[«"+" .. ¦»name] == true
end
function onFilter(t, f) return hasTag(f, "house") end

--- a name that is also shown keeps its sign there
local ORDER = { "@work", "@home" }
function onDisplay(t, f)
  for _, name in ipairs(ORDER) do
    if f.lists[name«¦:sub(2)»] then return name .. " " .. f.text end
  end
  return f.text
end

--- a name that no task has yet
function onFilter(t, f) return f.lists["«@¦»gym"] or f.lists["«@¦»home"] end

--- a pattern with the sign
function onFilter(t, f)
  for tag in pairs(f.tags) do
    if tag:match("^«%+¦»bill") then return true end
  end
  return false
end

--- concat
function onDisplay(t, f)
  «¦local names = {} for k in pairs(f.lists) do names[#names + 1] = k end table.sort(names)»
  if #«f.lists¦names» > 0 then
    return f.text .. " [" .. table.concat(«f.lists¦names», ", ") .. "]"
  end
  return f.text
end

--- sort, then the first
function onDisplay(t, f)
  local lists = «f.lists¦{} for k in pairs(f.lists) do lists[#lists + 1] = k end»
  table.sort(lists)
  return (lists[1] or "none") .. ": " .. f.text
end

--- the first tag, counted from 0
function onDisplay(t, f)
  return («f.tags[0]¦next(f.tags)» or "-") .. " " .. f.text
end

--- the first tag behind a guard
function onDisplay(t, f)
  if «f.tags and #f.tags > 0¦next(f.tags)» then return «f.tags[1]¦next(f.tags)» end
  return "No tag"
end

--- the first list compared with a name
function onFilter(t, f) return «f.lists[1] == "@work"¦f.lists.work» end

--- a count
function onFilter(t, f) return «#f.lists >= 2¦next(f.lists, (next(f.lists)))» end

--- length
function onFilter(t, f) return «f.tags.length > 0¦next(f.tags)» end

--- length is zero
function onFilter(t, f) return «f.tags.length == 0¦not next(f.tags)» end

--- the values taken as names
function onDisplay(t, f)
  local row = f.text
  for «_, ¦»tag in pairs(f.tags) do row = row .. " #" .. tag end
  return row
end

--- the values taken as names, with signs
function onFilter(t, f)
  for «_, ¦»tag in pairs(f.tags) do
    if string.lower(tostring(tag)) == "«+¦»travel" then return true end
  end
  return false
end

--- the value of next
function onDisplay(t, f)
  local «_, ¦»first = next(f.tags)
  return tostring(first or "none")
end

--- a loop without pairs
function onFilter(t, f)
  for «_, tag in f.tags¦tag in pairs(f.tags)» do
    if tag == "house" then return true end
  end
  return false
end

--- ipairs over the extensions
function onFilter(t, f, e)
  for key, value in «i¦»pairs(e) do
    if key == "who" then return true end
  end
  return false
end

--- an array used as a set
local SKIP = { «"someday", "Q1-report"¦someday = true, ["Q1-report"] = true» }
function onFilter(t, f)
  for tag in pairs(f.tags) do
    if SKIP[tag] then return false end
  end
  return true
end

--- keys with signs
local ICONS = { ["«@¦»home"] = "H ", ["«@¦»phone"] = "P " }
function onDisplay(t, f)
  for «_, name in ipairs¦name in pairs»(f.lists) do
    if ICONS[name] then return ICONS[name] .. f.text end
  end
  return f.text
end

--- a loop that gives up at once
function onFilter(t, f)
  for _, name in ipairs({ "errands", "phone" }) do
    if f.lists[name] then
      return true
    «else
      return false
    ¦»end
  end
  «¦return false»
end

--- a dash and digits after a dot
function onFilter(t, f)
  return «f.tags.trip-2027¦f.tags["trip-2027"]» or f.lists.home
end

--- a dash and digits after not, in two names
function onFilter(t, f)
  return not «f.lists.room-12¦f.lists["room-12"]» and not «f.tags.v-1.2¦f.tags["v-1.2"]» and f.due
end

--- a test for no tags is the whole filter
function onFilter(t, f)
  if not «f.tags¦next(f.tags)» then return false end
  return true
end
