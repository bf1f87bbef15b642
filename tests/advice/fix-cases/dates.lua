--- no test for a missing date
function onFilter(t, f) return «¦f.due and »f.due <= os.time() + 3 * 86400 end

--- a missing date in a sum
function onFilter(t, f)
  «¦if not f.due then return false end»
  local days = (f.due - os.time()) / 86400
  return days <= 3
end

--- a missing date, with another way to pass
function onFilter(t, f)
  local days = «¦f.due and »(f.due - os.time()) / 86400
  return f.tags.someday or «¦days and »days <= 3
end

--- a missing date in a helper
local function daysUntil(date)
  return math.ceil((date - os.time()) / 86400)
end
function onFilter(t, f)
  return not f.completed and «¦f.due and »daysUntil(f.due) <= 2
end

--- a missing date in a helper that gets the task
local function age(task)
  return (os.time() - task.createdate) / 86400
end
function onFilter(t, f) return «¦f.createdate and »age(f) > 30 end

--- a missing date above an upper limit
function onFilter(t, f)
  if «¦not f.due or »f.due > os.time() + 2 * 86400 then return false end
  return true
end

--- a missing date is not overdue
function onFilter(t, f)
  if «¦f.due and »f.due < os.time() - 86400 then return false end
  return true
end

--- no threshold date means ready
function onFilter(t, f) return «¦not f.threshold or »f.threshold <= os.time() end

--- no threshold date is not in the future
function onFilter(t, f)
  if «¦f.threshold and »f.threshold > os.time() then return false end
  return true
end

--- the test comes too late
function onDisplay(t, f)
  local days = math.ceil((«f.due¦(f.due or 0)» - os.time()) / 86400)
  if f.due == nil then
    return "- " .. f.text
  end
  return days .. " " .. f.text
end

--- a missing date is formatted
function onDisplay(t, f)
  «¦if not f.due then return f.text end»
  return f.text .. " " .. os.date("%d %b", f.due)
end

--- a missing priority
function onFilter(t, f) return «¦f.priority and »f.priority <= "B" end

--- a missing number
function onFilter(t, f, e)
  local minutes = tonumber(e.est)
  return «¦minutes and »minutes <= 15
end

--- a missing extension, compared as text with a number
function onFilter(t, f, e) return «e.est¦e.est and tonumber(e.est)» <= 15 end

--- a method on a missing extension
function onFilter(t, f, e) return «¦e.who and »e.who:lower() == "dana" end

--- a missing value is joined
function onDisplay(t, f, e) return «f.priority¦(f.priority or "")» .. " " .. f.text end

--- a default without brackets
function onDisplay(t, f, e) return f.text .. " (" .. «e.who or "me"¦(e.who or "me")» .. ")" end

--- seconds against today as text
function onFilter(task, fields«¦, e»)
  local today = os.date("%Y-%m-%d")
  if not fields.due then return false end
  return «fields¦e».due < today
end

--- seconds against text, and no test
function onFilter(t, f, e)
  local due = «f¦e».due
  return «¦due and »due <= "2026-03-13"
end

--- a creation date against text
function onFilter(t, f)
  return f.createdate and «f.createdate¦os.date("%Y-%m-%d", f.createdate)» < "2026-03-01"
end

--- text against seconds
function onFilter(t, f, e)
  local due = «e¦f».due
  if not due then return false end
  return due <= os.time() + 3 * 86400
end

--- text in a sum
function onFilter(t, f, e)
  return e.due ~= nil and («e¦f».due - os.time()) / 86400 < 3
end

--- tonumber of a date
function onFilter(t, f, e)
  local due = «tonumber(e.due)¦f.due»
  return due ~= nil and due <= os.time() + 3 * 86400
end

--- seconds cut up as text
function onDisplay(t, f«¦, e»)
  if not f.due then return f.text end
  return «f¦e».due:sub(9, 10) .. "/" .. «f¦e».due:sub(6, 7) .. " " .. f.text
end

--- seconds parsed behind a test of the type
local function parse(s)
  if type(s) ~= "string" then return nil end
  local y, m, d = s:match("^(%d%d%d%d)%-(%d%d)%-(%d%d)$")
  if not y then return nil end
  return os.time({ year = tonumber(y), month = tonumber(m), day = tonumber(d), hour = 0 })
end
function onFilter(t, f, e)
  local due = parse(«f¦e».due)
  return due ~= nil and due <= os.time()
end

--- a creation date parsed as text
local function parse(s)
  local y, m, d = tostring(s):match("(%d+)-(%d+)-(%d+)")
  return y and os.time({ year = y, month = m, day = d, hour = 0 })
end
function onFilter(t, f)
  local made = «parse(f.createdate)¦f.createdate»
  return made ~= nil and made < os.time() - 30 * 86400
end

--- days added to seconds
local DAYS_AHEAD = 3
function onFilter(t, f) return f.due and f.due <= os.time() + DAYS_AHEAD«¦ * 86400» end

--- days added, and no test
function onFilter(t, f) return «¦f.due and »f.due <= os.time() + 7«¦ * 86400» end

--- seconds that are called days
function onDisplay(t, f)
  if not f.createdate then return f.text end
  local ageDays = math.floor(«os.time() - f.createdate¦(os.time() - f.createdate) / 86400»)
  return ageDays > 30 and ageDays .. " " .. f.text or f.text
end

--- milliseconds
local DAY = «86400000¦86400»
function onFilter(t, f)
  local now = os.time()« * 1000¦»
  return f.due ~= nil and f.due <= now + 2 * DAY
end

--- equal to now
function onFilter(t, f, e) return «f.due == os.time()¦e.due == os.date("%Y-%m-%d")» end

--- equal to this time tomorrow
function onFilter(t, f, e)
  local tomorrow = os.time() + 86400
  return «f.due == tomorrow¦e.due == os.date("%Y-%m-%d", tomorrow)»
end

--- equal to today as text
function onFilter(t, f, e) return «f¦e».due == os.date("%Y-%m-%d") end

--- a format from another language
function onFilter(t, f, e) return e.due == os.date("«YYYY-MM-DD¦%Y-%m-%d»") end

--- the day first
function onFilter(t, f, e) return e.due and e.due <= «"13/03/2026"¦"2026-03-13"» end

--- a weekday as a number
function onFilter(t, f) return f.due and os.date("%w", f.due) == «3¦"3"» end

--- an hour as a number
function onFilter(t, f)
  if «os.date("%H")¦tonumber(os.date("%H"))» >= 9 then return f.lists.work end
  return true
end

--- seconds in a row
function onDisplay(t, f, e)
  if f.due then return f.text .. " (due " .. «f¦e».due .. ")" end
  return f.text
end
