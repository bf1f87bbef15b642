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

--- a careful agenda
local DAY = 86400
local function startOfDay(ts)
  local d = os.date("*t", ts)
  return os.time({ year = d.year, month = d.month, day = d.day, hour = 0, min = 0, sec = 0 })
end
local function dayDiff(f)
  if f == nil or f.due == nil or type(f.due) ~= "number" then return nil end
  local days = (startOfDay(f.due) - startOfDay(os.time())) / DAY
  return math.floor(days + 0.5)
end
function onDisplay(t, f, e)
  local text = f.text or t or ""
  if text == nil then text = "" end
  local n = dayDiff(f)
  if n == nil then return text end
  return string.format("%s (%d)", text, n)
end

--- an empty line and a missing table
function onFilter(t, f, e)
  if t == nil or t == "" then return false end
  if f.completed == nil then return true end
  if f.completed then return false end
  if f.tags == nil then return true end
  return not f.tags.someday
end

--- the type of a name and of an extension
function onFilter(t, f, e)
  if type(e) ~= "table" then return false end
  for name, on in pairs(f.tags) do
    if type(name) == "string" and on and name:sub(1, 1) == "b" then return true end
  end
  if type(e.est) == "number" then return e.est < 30 end
  if type(e.est) == "string" then return tonumber(e.est) < 30 end
  return false
end

--- names from keys or from values
local function names(set)
  local out = {}
  for k, v in pairs(set or {}) do
    out[#out + 1] = type(k) == "string" and k or v
  end
  table.sort(out)
  return out
end
function onDisplay(t, f) return f.text .. " " .. table.concat(names(f.lists), ",") end

--- a set is returned early when it is missing
local function count(set)
  if not set then return 0 end
  local n = 0
  for _ in pairs(set) do n = n + 1 end
  return n
end
function onFilter(t, f) return count(f.lists) > 1 or count(f.tags) == 0 end

--- a guard on a set that the filter does not need
function onFilter(t, f)
  if type(f.completed) ~= "boolean" then return true end
  if type(f.tags) == "table" and f.tags.waiting ~= nil then return false end
  if type(f.priority) ~= "string" or #f.priority ~= 1 then return false end
  return f.priority < "C"
end

--- seconds that are called a day
function onFilter(t, f)
  local d = os.date("*t")
  local midnight = os.time({ year = d.year, month = d.month, day = d.day, hour = 0 })
  local secondsToday = os.time() - midnight
  return f.due ~= nil and f.due < os.time() - secondsToday
end

--- a variable that holds seconds, and then text
function onDisplay(t, f)
  local label = f.due
  if label then label = os.date("%d %b", label) else label = "-" end
  return label .. " " .. f.text
end

--- a helper that formats seconds or passes text on
local function show(value)
  if type(value) == "number" then return os.date("%d/%m", value) end
  return value or ""
end
function onDisplay(t, f) return f.text .. " " .. show(f.due) end

--- a tag without its value
function onFilter(t, f)
  if f.tags.waiting == false or f.tags.waiting == nil then return true end
  return false
end

--- captures and sets in patterns
function onDisplay(t, f)
  local who = t:match("who:(%a+)") or t:match("Ask (Dana)")
  local clean = f.text:gsub("[xyz]", ""):gsub("[%[%]]", "")
  return (who or "") .. clean
end

--- a threshold that may be zero
function onFilter(t, f)
  local start = f.threshold or 0
  if start == 0 then return true end
  if f.due ~= nil and f.due ~= 0 and f.due < os.time() then return true end
  return start <= os.time()
end
--- a second name for a field that is tried too
function onFilter(t, f, e)
  local due = f.due or f.dueDate
  return due ~= nil
end
--- a second name for a set that is tried first
function onFilter(t, f, e)
  local ctx = f.contexts or f.lists
  return ctx.home
end
--- a length beside next
function onFilter(t, f, e)
  local lists = f.lists or {}
  return #lists == 0 and next(lists) == nil
end
--- a result that is kept in the fields
function onFilter(t, f, e)
  f.show = f.lists.home
  return f.show
end
--- a table of settings that is read
local filters = { project = "house" }
function onFilter(t, f, e) return f.tags[filters.project] end
--- variables called show and hide
function onFilter(t, f, e)
  local show = true
  if f.completed then show = false end
  local hide = f.tags.someday
  return show and not hide
end
--- a colour that is kept in the fields
function onDisplay(t, f, e)
  f.color = f.priority and "red" or "plain"
  return f.color .. " " .. f.text
end
--- a set that is only logged
function onFilter(t, f, e)
  log(tostring(f.tags))
  return f.tags.travel
end

--- a guard for a set that few tasks get as far as
function onFilter(t, f)
  if not f.tags then return false end
  return t:find("zebra") ~= nil and next(f.tags) ~= nil
end

--- a guard for a set that the filter does not need
function onFilter(t, f)
  if not f.tags then return false end
  if not f.lists then return false end
  return f.lists.home == true
end

--- gsub as a loop, with a function that returns what a call gives
function onDisplay(t, f)
  local words = {}
  f.text:gsub("%a+", function(word) return table.insert(words, word) end)
  return table.concat(words, " ")
end

--- a number taken from a value, with no spaces
function onFilter(t, f, e)
  return tonumber(e.est) ~= nil and e.est-30 > 0
end
