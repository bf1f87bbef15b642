/** Lua for scripts that use the guide's block in the Lua config (`config-block.ts`). */

export const guide = `\
-- The guide's block in the Lua config.
local guide = _G.luaGuide
if not guide then
  toast("This filter needs the guide's "
    .. "block in the Lua config.")
end`;

/** Needs `guide`. It reads the line, since `e` has only the last of `p:1 p:2`. */
export const isBlocked = `\
-- The ids after a key, as in dep:a,b.
local function ids(t, key)
  local found = {}
  local word = " " .. key .. ":([^ ]+)"
  for value in (" " .. t):gmatch(word) do
    for id in value:gmatch("[^,]+") do
      found[id] = true
    end
  end
  return found
end

-- For each key, the ids in open tasks.
local open = { id = {}, p = {} }
local notes = guide and guide.takeNotes()
for line in pairs(notes or {}) do
  for key, set in pairs(open) do
    for id in pairs(ids(line, key)) do
      set[id] = true
    end
  end
end

local function hasAny(t, key, set)
  for id in pairs(ids(t, key)) do
    if set[id] then return true end
  end
  return false
end

-- Does it wait for an open task?
local function isBlocked(t)
  return hasAny(t, "id", open.p)
    or hasAny(t, "dep", open.id)
    or hasAny(t, "after", open.id)
    or hasAny(t, "depends", open.id)
end`;
