/** Lua that looks into a task's names, text and extensions. */

/** In capitals, as the app's own search is: a Greek sigma has two small forms. */
export const says = `\
-- Does the line contain this text?
-- Capitals do not matter.
local function says(t, text)
  local line = t:upper()
  return line:find(text:upper(), 1, true)
end`;

export const anyLike = `\
-- Does any name match the pattern?
local function anyLike(set, pattern)
  for name in pairs(set) do
    if name:find(pattern) then
      return true
    end
  end
  return false
end`;

/** `tonumber` alone would also take "-", "1e3" and "0x1F". */
export const numberIn = `\
-- Returns the value as a number, or nil.
local function numberIn(value)
  if not value then return nil end
  if value:find("^[-+]?%d*%.?%d+$") then
    return tonumber(value)
  end
  return nil
end`;

/** Needs `dayOf`. */
export const dateIn = `\
-- Returns the value as a date, or nil.
local function dateIn(value)
  local y, m, d = (value or ""):match(
    "^(%d%d%d%d)%-(%d%d)%-(%d%d)$")
  if not y or y < "1902" then return nil end
  local date = dayOf(y, m, d)
  local again = os.date("%Y-%m-%d", date)
  return again == value and date or nil
end`;

/** On the phone, `<` puts accented letters before plain ones, and the app's sort does not. */
export const firstName = `\
-- Does a come before b in the app's sort?
local function before(a, b)
  for i = 1, math.min(#a, #b) do
    if a:byte(i) ~= b:byte(i) then
      return a:byte(i) < b:byte(i)
    end
  end
  return #a < #b
end

-- Returns the name that sorts first.
local function firstName(set)
  local first = nil
  for name in pairs(set) do
    first = first or name
    if before(name, first) then
      first = name
    end
  end
  return first
end`;

/** Needs `firstName`. */
export const firstInAnyCase = `\
-- Like firstName, but in lower case.
local function firstInAnyCase(set)
  local lower = {}
  for name in pairs(set) do
    lower[name:lower()] = true
  end
  return firstName(lower)
end`;

export const placeIn = `\
-- Finds the first of the names that is in
-- the set. Returns its position.
local function placeIn(names, set)
  for place, name in ipairs(names) do
    if set[name] then return place end
  end
  return nil
end`;
