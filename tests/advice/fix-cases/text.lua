--- one of several words
function onFilter(t, f)
  return «f.text:lower():match("call|buy|pay")¦f.text:find("Call") or f.text:find("Buy") or f.text:find("Pay")»
end

--- a group of words, negated
function onFilter(t, f)
  return not «string.find(f.text, "^(Call|Pay) ")¦(f.text:find("^Call") or f.text:find("^Pay"))»
end

--- a count
function onFilter(t) return t:match("est:«\\d{3}¦%d%d%d»") ~= nil end

--- any case
function onFilter(t) return «t:find("(?i)PAY")¦t:find("Pay")» end

--- a whole word
function onFilter(t) return t:find("«\\bthe\\b¦ the »") end

--- an optional group
function onFilter(t) return t:find("«Pay (the )?rent¦Pay rent»") end

--- a hyphen
function onFilter(t) return t:find("Q1«¦%»-report") end

--- brackets meant as they stand
function onFilter(t) return t:find("«[on hold]¦%[on hold%]»") end

--- capitals in brackets
function onFilter(t) return not t:find("«[WIP]¦%[WIP%]»") end

--- round brackets meant as they stand
function onFilter(t) return t:find("«(draft)¦%(draft%)»") end

--- a dot meant as it stands
function onFilter(t, f) return f.text:find("«.pdf¦%.pdf»") end

--- a dot between digits
function onFilter(t, f) return f.text:find("«v1.2¦v1%.2»") end

--- a pattern searched as plain text
function onFilter(t, f) return f.text:find("^Pay"«, 1, true¦») end

--- a list looked for in the plain words
function onFilter(t, f) return «f.text¦t»:find("@home", 1, true) end

--- capitals in lower case text
function onFilter(t) return t:lower():find("«Dana¦dana»") end

--- the wrong way round
function onFilter(t) return string.find(«"milk", t¦t, "milk"») end

--- a template
function onDisplay(t, f)
  local p = f.priority or "-"
  return «"[${p}] {f.text}"¦"[" .. p .. "] " .. f.text»
end

--- a dropped result
function onDisplay(t)
  local row = t
  «¦row = »row:gsub(" @%S+", "")
  return row
end

--- a dropped result of a field
function onDisplay(t, f)
  «¦f.text = »f.text:upper()
  return f.text
end

--- a number in quotes
function onFilter(t, f, e) return e.est and «e.est < "30"¦tonumber(e.est) < 30» end

--- decimals that the phone ignores
function onDisplay(t, f, e)
  return e.est and «string.format("%.1f h", e.est / 60)¦math.floor(e.est / 6 + 0.5) / 10 .. (e.est % 60 == 0 and ".0" or "") .. " h"» or f.text
end

--- find from 0
function onFilter(t, f) return f.text:find("Pay") == «0¦1» end

--- gsub with a library function, thrown away [config]
function onAdd(t)
  local line = t
  «¦line = »line:gsub("vet", string.upper)
  return line
end

--- gsub with a function that only answers, thrown away
function onDisplay(t, f)
  local row = f.text
  «¦row = »row:gsub("%a+", function(word) return word:upper() end)
  return row
end

--- gsub with a table, thrown away
local short = { Call = "Ring", Buy = "Get" }
function onDisplay(t, f)
  local row = f.text
  «¦row = »row:gsub("%a+", short)
  return row
end

--- a chain of methods, thrown away
function onDisplay(t, f)
  local row = f.text
  «¦row = »row:lower():gsub(" ", "_")
  return row
end
