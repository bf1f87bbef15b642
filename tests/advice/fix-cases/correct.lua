--- a test for text that is always there
function onFilter(t, f)
  local text = f.text
  if text == nil or text == "" then return false end
  return #text > 12
end

--- tests for tables that are always there
function onFilter(t, f, e)
  if f == nil or f.lists == nil then return false end
  if not f.tags or not e then return true end
  if t == nil or f.text == nil then return false end
  return f.lists.home == true
end

--- tests of types
function onFilter(t, f, e)
  if type(f) ~= "table" or type(f.lists) ~= "table" then return false end
  if type(f.text) ~= "string" then return false end
  if f.due ~= nil and type(f.due) ~= "number" then return false end
  if type(f.priority) == "string" and f.priority == "" then return false end
  return type(f.due) == "number" and f.due < os.time() + 86400
end

--- ready for both seconds and text
local function seconds(value)
  if type(value) == "number" then return value end
  if type(value) == "string" and #value >= 10 then
    local y, m, d = value:match("(%d+)-(%d+)-(%d+)")
    if y then return os.time({ year = y, month = m, day = d, hour = 0 }) end
  end
  return nil
end
function onFilter(t, f)
  local due = seconds(f.due)
  return due ~= nil and due <= os.time()
end

--- text is converted if it should ever come
function onFilter(t, f)
  local due = f.due
  if due and type(due) == "string" then
    due = os.time({ year = due:sub(1, 4), month = due:sub(6, 7), day = due:sub(9, 10) })
  end
  return due ~= nil and due <= os.time()
end

--- ready for both sets and arrays
local function has(items, name)
  if items[name] then return true end
  for _, item in ipairs(items) do
    if item == name then return true end
  end
  return false
end
function onFilter(t, f) return has(f.lists, "home") end

--- ready for names as keys or as values
function onFilter(t, f)
  for key, value in pairs(f.lists) do
    if key == "home" or value == "home" then return true end
  end
  return false
end

--- a name with and without its sign
local function has(set, name) return set[name] or set["@" .. name] end
function onFilter(t, f) return has(f.lists, "home") or f.lists["@work"] or f.lists.work end

--- a sign that is taken off
function onFilter(t, f)
  for _, name in ipairs({ "@home", "@work" }) do
    if f.lists[name:sub(2)] then return true end
  end
  return false
end

--- a sign that is put on
function onFilter(t, f)
  for name in pairs(f.lists) do
    if "@" .. name == "@home" then return true end
  end
  return false
end

--- a set is copied
function onFilter(t, f)
  local all = {}
  for name, on in pairs(f.tags) do all[name] = on end
  return all.house
end

--- completed in every form
function onFilter(t, f)
  if f.completed == true or f.completed == "true" or f.completed == 1 then return false end
  return f.completed == nil or f.completed == false
end

--- a test that both may be missing
function onFilter(t, f)
  if f.completed ~= nil and f.completed then return false end
  if f.priority == nil or f.priority == "" or f.priority == "-" then return false end
  if f.due == nil or f.due == 0 or f.due == "" then return false end
  return true
end

--- a second test for the empty text
function onFilter(t, f)
  if not f.priority then return false end
  if f.priority == "" then return false end
  return f.priority <= "B"
end

--- a guard for a set that is not used after all
function onDisplay(t, f)
  if not f or not f.text then return t end
  local tags = f.tags or {}
  if f.lists ~= nil and next(f.lists) ~= nil then return f.text end
  return f.text .. " ?"
end

--- sets of characters and dots that are meant
function onFilter(t, f)
  return f.text:find("[aeiou]") and f.text:find("[A-Z]") and (f.text:find("b.ll") or f.text:find("[!?]") or f.text:find("^[Pp]ay"))
end

--- priorities as a set of characters
function onFilter(t, f) return (f.priority or ""):find("[ABC]") or t:find("^%([AB]%)") end

--- two groups of conditions
function onFilter(t, f) return f.lists.work and f.priority == "A" or f.tags.house end

--- a sign that is taken off in the same variable
local function has(f, name)
  name = name:gsub("^@", "")
  return f.lists[name]
end
function onFilter(t, f) return has(f, "@home") end
