--- a priority ordered against a number
function onFilter(t, f, e)
  return f.priority ~= nil and f.priority <= 2
end
-->
function onFilter(t, f, e)
  return f.priority and f.priority <= "B"
end
--- a priority equal to a number
function onFilter(t, f, e)
  return f.priority == 1
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- a priority as a word
function onFilter(t, f, e)
  return f.priority == "high"
end
-->
function onFilter(t, f, e)
  return f.priority == "A"
end
--- a set joined to text
function onDisplay(t, f, e)
  return f.text .. " [" .. f.lists .. "]"
end
-->
function onDisplay(t, f, e)
  local n = {} for k in pairs(f.lists) do n[#n+1] = k end table.sort(n) return f.text .. " [" .. table.concat(n, ", ") .. "]"
end
--- ranges of dates as text, and a task with none [by_due_date]
function onGroup(t, f, e)
  local today = os.date("%Y-%m-%d")
  if f.due < today then
    return "Overdue"
  elseif f.due == today then
    return "Today"
  else
    return "Later"
  end
end
-->
function onGroup(t, f, e)
  return not e.due and "No due date" or e.due < os.date("%Y-%m-%d") and "Overdue" or e.due == os.date("%Y-%m-%d") and "Today" or "Later"
end
--- os.date with no format
function onFilter(t, f, e)
  return f.due == os.date()
end
-->
function onFilter(t, f, e)
  return e.due == os.date("%Y-%m-%d")
end
--- seconds against a table of the date
function onFilter(t, f, e)
  local now = os.date("*t")
  return f.due and f.due < now
end
-->
function onFilter(t, f, e)
  return f.due and f.due < os.time()
end
--- os.time on seconds
function onFilter(t, f, e)
  if not f.due then return false end
  return os.time(f.due) < os.time()
end
-->
function onFilter(t, f, e)
  return f.due and f.due < os.time()
end
--- os.time on text
function onFilter(t, f, e)
  return f.due and f.due < os.time("2026-03-15")
end
-->
function onFilter(t, f, e)
  return e.due and e.due < "2026-03-15"
end
--- days added to a date as text
function onFilter(t, f, e)
  local limit = os.date("%Y-%m-%d") + 7
  return e.due ~= nil and e.due <= limit
end
-->
function onFilter(t, f, e)
  return e.due and e.due <= "2026-03-18"
end
--- two dates as text subtracted
function onFilter(t, f, e)
  local today = os.date("%Y-%m-%d")
  return e.due ~= nil and e.due - today <= 3
end
-->
function onFilter(t, f, e)
  return e.due and e.due <= "2026-03-14"
end
--- sub on seconds
function onGroup(t, f, e)
  if not f.due then return "x" end
  return «f.due¦e.due»:sub(1, 1) == "2" and "x" or "y"
end
--- the weekday from 1 to 7
function onFilter(t, f, e)
  return f.due and os.date("%u", f.due) == "3"
end
-->
function onFilter(t, f, e)
  return f.due and os.date("%w", f.due) == "3"
end
--- seconds with a test for no date, against days
function onFilter(t, f, e)
  local diff = f.due and (f.due - os.time()) or nil
  return diff ~= nil and diff < 3
end
-->
function onFilter(t, f, e)
  return f.due and f.due - os.time() < 3 * 86400
end
--- words around a missing value
function onDisplay(t, f, e)
  return f.text .. " - " .. e.est .. " min"
end
-->
function onDisplay(t, f, e)
  return e.est and f.text .. " - " .. e.est .. " min" or f.text
end
--- os.date with only the seconds
function onFilter(t, f, e)
  return f.due and os.date(f.due) == os.date()
end
-->
function onFilter(t, f, e)
  return e.due == os.date("%Y-%m-%d")
end
--- os.date with the format last
function onGroup(t, f, e)
  if not f.due then return "x" end
  return os.date(f.due, "%Y") == "2026" and "x" or "y"
end
-->
function onGroup(t, f, e)
  return "x"
end
--- a set equal to an array of one name
function onFilter(t, f, e)
return f.lists == {"home"}
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- a recurrence equal to true
function onFilter(t, f, e)
return f.recurrence == true
end
-->
function onFilter(t, f, e)
  return f.recurrence
end
--- a date equal to true
function onFilter(t, f, e)
return f.due == true
end
-->
function onFilter(t, f, e)
  return f.due
end
--- a name returned as text
function onFilter(t,f,e)
return "+house"
end
-->
function onFilter(t, f, e)
  return f.tags.house
end
--- the line equal to a name
function onFilter(t,f,e)
if t == "@home" then return true end
return false
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- a lookup in quotes
function onFilter(t, f, e)
return "f.lists.home"
end
-->
function onFilter(t, f, e)
  return f.lists.home
end
--- two tests with a comma between them
function onFilter(t,f,e)
return f.lists.home, f.lists.work
end
-->
function onFilter(t, f, e)
  return f.lists.home or f.lists.work
end
--- two filters for two lists
function onFilter(t, f, e)
return f.lists.phone
end
function onFilter(t, f, e)
return f.lists.home
end
-->
function onFilter(t, f, e)
  return f.lists.phone or f.lists.home
end
--- onAdd returns only the new word [config]
function onAdd(t, f, e)
return " @inbox"
end
-->
function onAdd(t, f, e)
  return t .. " @inbox"
end
--- the hour as text in the theme [config]
function theme()
  local hour = os.date("%H")
  return «hour¦tonumber(hour)» >= 9 and "dark" or "black"
end
--- decimals and a width in a sort key [by_lua]
function onSort(t, f, e)
  return string.format("%08.2f", tonumber(e.est) or 99999)
end
-->
function onSort(t, f, e)
  return string.format("%09d", e.est or 99999)
end
--- a completion date in a row
function onDisplay(t, f, e)
  if f.completed then return f.text .. " done " .. f.completiondate end
  return f.text
end
-->
function onDisplay(t, f, e)
  return f.completiondate and f.text .. os.date(" done %Y-%m-%d", f.completiondate) or f.text
end
--- a width for text
function onDisplay(t, f, e)
  return string.format("%-3s %s", f.priority or "-", f.text)
end
-->
function onDisplay(t, f, e)
  return (f.priority or "-") .. "   " .. f.text
end
--- utf8.char
function onDisplay(t, f, e)
  return (f.priority == "A" and utf8.char(0x2605) or "") .. f.text
end
-->
function onDisplay(t, f, e)
  return (f.priority == "A" and "★" or "") .. f.text
end
--- a Unicode escape
function onDisplay(t, f, e)
  return (f.priority == "A" and "\u{2605} " or "") .. f.text
end
-->
function onDisplay(t, f, e)
  return (f.priority == "A" and "★ " or "") .. f.text
end
--- a word with other capitals than in the tasks
function onFilter(t, f, e)
return t:find("Milk")
end
-->
function onFilter(t, f, e)
  return t:find("milk")
end
--- tostring on a set, in a row
function onDisplay(t, f, e)
  return f.text .. " " .. tostring(f.tags)
end
-->
function onDisplay(t, f, e)
  return f.text .. " " .. (next(f.tags) or "")
end
--- tostring on a set, to search it
function onFilter(t, f, e)
  return tostring(f.tags):find("travel") ~= nil
end
-->
function onFilter(t, f, e)
  return f.tags.travel
end

--- a row kept in a table
function onDisplay(t, f)
  local row = { text = f.text, bold = false }
  if f.due then row.text = "* " .. row.text end
  return «row¦row.text»
end

--- a table that gets its text later
function onDisplay(t, f)
  local row = {}
  row.label = f.text:upper()
  return «row¦row.label»
end

--- a table from a helper
local function rowOf(f)
  return { title = f.text, size = 2 }
end
function onDisplay(t, f)
  return «rowOf(f)¦rowOf(f).title»
end
