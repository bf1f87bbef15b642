--- work that is due this week
local SECONDS_PER_DAY = 24 * 60 * 60

local function hasContext(fields, name)
  if not fields.lists then return false end
  for «_, ctx in ipairs¦ctx in pairs»(fields.lists) do
    if string.lower(ctx) == string.lower(name) then return true end
  end
  return false
end

local function parseDate(str)
  if type(str) ~= "string" or str == "" then return nil end
  local y, m, d = str:match("^(%d+)%-(%d+)%-(%d+)$")
  return os.time({ year = tonumber(y), month = tonumber(m), day = tonumber(d), hour = 0 })
end

function onFilter(task, fields, extensions)
  if fields.completed then return false end
  if not hasContext(fields, "«@¦»work") then return false end
  local due = parseDate(«fields¦extensions».due)
  if not due then return false end
  return (due - os.time()) / SECONDS_PER_DAY <= 7
end

--- a set made from a set
local function toSet(items)
  local set = {}
  for «_, item in ipairs¦item in pairs»(items or {}) do set[item] = true end
  return set
end
function onFilter(t, f, e)
  local contexts = toSet(f.lists)
  return contexts["«@¦»home"] or contexts["«@¦»phone"] or false
end

--- names joined and then searched
function onFilter(t, f, e)
  «local all = table.concat(f.lists, " ")
  return all:find("@work") ~= nil¦return f.lists.work»
end

--- a sign put before each name
function onDisplay(t, f, e)
  local parts = { f.text }
  for «i, tag in ipairs¦tag in pairs»(f.tags) do
    parts[#parts + 1] = "+" .. tag
  end
  if f.due then table.insert(parts, "due " .. «f¦e».due) end
  return table.concat(parts, " ")
end

--- seconds in a format
function onDisplay(t, f, e)
  if not f.due then return f.text end
  return string.format("%s (due %s)", f.text, «f¦e».due)
end

--- today and overdue as text
local function today() return os.date("%Y-%m-%d") end
function onDisplay(t, f, e)
  local due = «f¦e».due
  if due == nil or due == "" then
    return f.text
  elseif due < today() then
    return "LATE " .. f.text
  elseif due == today() then
    return "TODAY " .. f.text
  end
  return f.text
end

--- a range as text
function onFilter(t, f, e)
  local today = os.date("%Y-%m-%d")
  local limit = os.date("%Y-%m-%d", os.time() + 7«¦ * 86400»)
  if not f.due then return false end
  return «f¦e».due >= today and «f¦e».due <= limit
end

--- a date helper that gets the date
local function isOverdue(due)
  if not due then return false end
  return due < os.date("%Y-%m-%d")
end
function onFilter(t, f, e) return not f.completed and isOverdue(«f¦e».due) end

--- tostring of a date against text
function onFilter(t, f, e)
  return f.due ~= nil and tostring(«f¦e».due) <= os.date("%Y-%m-%d")
end

--- a threshold as text
function onFilter(t, f, e)
  local start = «f.threshold¦e.t»
  if start and start > os.date("%Y-%m-%d") then return false end
  return true
end

--- difftime with text
function onFilter(t, f, e)
  if not e.due then return false end
  return os.difftime(«e¦f».due, os.time()) < 3 * 86400
end

--- difftime with a missing date
function onFilter(t, f, e)
  local age = os.difftime(os.time(), «f.createdate¦f.createdate or os.time()») / 86400
  return age > 30
end

--- a helper for days, called twice
local function inDays(n) return os.time() + n«¦ * 86400» end
function onFilter(t, f) return f.due and f.due >= inDays(2) and f.due <= inDays(8) end

--- milliseconds in a difference
function onFilter(t, f)
  if not f.due then return false end
  local days = (f.due - os.time()) / («1000 * ¦»60 * 60 * 24)
  return days < 3
end

--- milliseconds divided away
function onDisplay(t, f)
  if not f.due then return f.text end
  return os.date("%d %b", f.due« / 1000¦») .. " " .. f.text
end

--- a date without quotes
function onFilter(t, f, e) return e.due ~= nil and e.due < «2026-03-12¦"2026-03-12"» end

--- a date as a number
function onFilter(t, f, e) return f.due ~= nil and «f.due <= 20260312¦e.due <= "2026-03-12"» end

--- a date as a number of today
function onFilter(t, f, e)
  local today = tonumber(os.date("%Y%m%d"))
  return f.due ~= nil and «f.due <= today¦e.due <= os.date("%Y-%m-%d")»
end

--- the count of a copy
function onFilter(t, f)
  local count = 0
  for «_, _ in ipairs¦_ in pairs»(f.lists) do count = count + 1 end
  return count == 0
end

--- no list, by the first
function onFilter(t, f) return «f.lists[1] == nil¦next(f.lists) == nil» end

--- a guard and a length
function onFilter(t, f) return «f.lists == nil or #f.lists == 0¦next(f.lists) == nil» end

--- a while loop over positions
function onFilter(t, f)
  «local i = 1
  while f.tags[i] do
    if f.tags[i] == "travel" then return true end
    i = i + 1
  end
  return false¦return f.tags.travel»
end

--- a key that is called a position
function onFilter(t, f)
  for «i, v¦v» in pairs(f.lists) do
    if v == "«@¦»errands" then return true end
  end
  return false
end

--- a helper with pairs that takes values
local function contains(items, wanted)
  for «_, ¦»item in pairs(items) do
    if item == wanted then return true end
  end
  return false
end
function onFilter(t, f) return contains(f.lists, "«@¦»home") or contains(f.tags, "«+¦»travel") end

--- a helper with pairs for arrays and sets
local function contains(items, wanted)
  for _, item in pairs(items) do
    if item == wanted then return true end
  end
  return false
end
function onFilter(t, f) return «contains(f.lists, "work")¦f.lists.work» and contains({ "A", "B" }, f.priority) end

--- a tag looked for among the lists, in a helper
local function has(items, wanted)
  for _, item in ipairs(items) do
    if item == wanted then return true end
  end
  return false
end
function onFilter(t, f) return «has(f.tags, "@home")¦f.lists.home» end

--- a loop with break
function onDisplay(t, f)
  local first = "none"
  for «_, tag in ipairs¦tag in pairs»(f.tags) do
    first = tag
    break
  end
  return first
end

--- the sign is cut off although it is not there
function onDisplay(t, f)
  for «_, tag in ipairs¦tag in pairs»(f.tags) do
    return «tag:sub(2)¦tag»
  end
  return "none"
end

--- the sign is tested for
function onFilter(t, f)
  for tag in pairs(f.tags) do
    if «tag:sub(1, 5) == "+bill"¦tag:sub(1, 4) == "bill"» then return true end
  end
  return false
end

--- a table of ranks with a missing priority
local RANK = { A = 1, B = 2, C = 3 }
function onFilter(t, f) return «RANK[f.priority]¦(RANK[f.priority] or 9)» <= 2 end

--- the byte of a missing priority
function onFilter(t, f) return «¦f.priority and »string.byte(f.priority) <= string.byte("B") end

--- a function that is not called, with the task
local function check(task) return task.lists.home end
function onFilter(t, f) return check«¦(f)» end

--- a position from find
function onFilter(t, f) return string.find(t, "Pay")« > 0¦» end

--- a comparison in a chain
function onFilter(t, f, e)
  local n = tonumber(e.est) or 0
  return «10 < n < 60¦10 < n and n < 60»
end

--- not before less than
function onFilter(t, f, e)
  local n = tonumber(e.est) or 0
  return not «n < 60¦(n < 60)»
end

--- three values after or
function onFilter(t, f) return f.priority == "A" or «"B" or "C"¦f.priority == "B" or f.priority == "C"» end

--- a name after or
function onFilter(t, f) return f.lists["home"] or «"phone"¦f.lists.phone» end

--- words in brackets in a helper
local function contains(text, word) return string.find(text, word) ~= nil end
function onFilter(t, f) return contains(f.text, "«(draft)¦%(draft%)»") end

--- brackets in a list of words
local MARKS = { "«[WIP]¦%[WIP%]»", "«[on hold]¦%[on hold%]»" }
function onFilter(t, f)
  for _, mark in ipairs(MARKS) do
    if t:lower():find(mark:lower()) then return false end
  end
  return true
end

--- brackets removed with gsub
function onDisplay(t, f) return (f.text:gsub("«[WIP] ¦%[WIP%] »", "")) end

--- a dot at the end
function onFilter(t, f) return f.text:match("«.pdf$¦%.pdf$»") or f.lists.phone end

--- a priority in brackets
function onFilter(t, f) return t:find("«(A)¦%(A%)»") end

--- a plus before a tag
function onFilter(t, f) return t:find(" «+¦%+»billing") end
