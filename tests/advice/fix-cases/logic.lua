--- either value in brackets
function onFilter(t, f) return not f.completed and «f.priority == ("A" or "B")¦(f.priority == "A" or f.priority == "B")» end

--- either name in brackets
function onFilter(t, f) return «f.lists["home" or "phone"]¦f.lists.home or f.lists.phone» end

--- neither priority
function onFilter(t, f) return f.priority ~= "A" «or¦and» f.priority ~= "B" end

--- both priorities
function onFilter(t, f) return not f.completed and «f.priority == "A" and f.priority == "B"¦(f.priority == "A" or f.priority == "B")» end

--- a range joined with or
function onFilter(t, f, e)
  local n = tonumber(e.est)
  if not n then return false end
  return n >= 15 «or¦and» n <= 60
end

--- the wide test first
function onDisplay(t, f, e)
  local n = tonumber(e.est) or 0
  if n > 10 «¦and n <= 60 »then
    return "medium"
  elseif n > 60 then
    return "long"
  end
  return "short"
end

--- a set as a condition
function onFilter(t, f) return not «f.tags¦next(f.tags)» end

--- a set compared with a name
function onFilter(t, f) return «f.lists == "@work"¦f.lists.work» end

--- a set compared with an empty table
function onFilter(t, f) return «f.lists ~= {}¦next(f.lists)» end

--- completed compared with nil
function onFilter(t, f) return «f.completed == nil¦not f.completed» end

--- completed compared with text
function onFilter(t, f) return f.completed ~= «"true"¦true» end

--- a function that is not called
local function isWeekend() return os.date("%w") == "0" end
function onFilter(t, f)
  if isWeekend«¦()» then return f.lists.home end
  return f.lists.work
end

--- a count as a condition
function onFilter(t, f)
  local n = 0
  for _ in pairs(f.tags) do n = n + 1 end
  return n«¦ > 0»
end

--- false in quotes
function onFilter(t, f)
  local show = «"true"¦true»
  if f.lists.work then show = «"false"¦false» end
  return show
end

--- not before a comparison
function onFilter(t, f) return «not f.priority ==¦f.priority ~=» "A" end

--- continue in a loop over the lists
function onFilter(t, f)
  for name in pairs(f.lists) do
    «if name == "home" then continue end
    return true¦if name ~= "home" then return true end»
  end
  return false
end
