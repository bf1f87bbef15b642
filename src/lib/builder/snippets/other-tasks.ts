/** Lua for scripts that use the guide's block in the Lua config (`config-block.ts`). */

export const guide = `\
-- The guide's code in the Lua config.
local guide = _G.luaGuide
if not guide then
  toast("This filter needs the "
    .. "guide's code in the "
    .. "Lua config.")
end`;

/** Needs `guide`. It reads the line, since `e` has only the last of `p:1 p:2`. */
export const isBlocked = `\
-- The ids after a key, as in dep:a,b.
local function ids(t, key)
  local found = {}
  local word = " " .. key .. ":([^ ]+)"
  t = " " .. t
  for value in t:gmatch(word) do
    for id in value:gmatch("[^,]+") do
      table.insert(found, id)
    end
  end
  return found
end

-- open has the id: of each open task.
-- parents has the p: of each open task.
local open, parents = {}, {}
local notes = guide
  and guide.takeNotes()
for _, task in ipairs(notes or {}) do
  local t = task.t
  for _, id in ipairs(ids(t, "id")) do
    open[id] = true
  end
  for _, id in ipairs(ids(t, "p")) do
    parents[id] = true
  end
end

local function hasAny(t, key, set)
  for _, id in ipairs(ids(t, key)) do
    if set[id] then return true end
  end
  return false
end

-- Does this task wait for an open task?
local function isBlocked(t)
  return hasAny(t, "id", parents)
    or hasAny(t, "dep", open)
    or hasAny(t, "after", open)
    or hasAny(t, "depends", open)
end`;
