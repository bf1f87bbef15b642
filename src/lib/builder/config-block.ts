/** The one block for the Lua config, which serves every built script and recipe that needs one. */
import { daysUntil, midnight } from './snippets/dates.ts';
import { urgency } from './snippets/order.ts';

/** Scripts on phones call `note` and `takeNotes`, so every later version must keep both. */
const VERSION = 1;

export const CONFIG_BLOCK = `\
-- BEGIN Simpletask Lua Guide, version ${VERSION}
-- Paste it once, at the end of the config.
-- It runs in filters that sort by Lua
-- Script. It remembers the open tasks. It
-- puts the most urgent tasks first. If you
-- have your own onSort above this code,
-- your onSort still sets the order.
do
${midnight}

${daysUntil}

${urgency}

-- The app skips onSort until this exists.
_G.mainui = _G.mainui
  or setmetatable({}, { __index = _G })

local notes, seen, scope = {}, {}, nil
luaGuide = { version = ${VERSION} }

function luaGuide.note(t, f, e)
  -- Each refresh makes a new mainui.
  if scope ~= _G.mainui then
    notes, seen, scope = {}, {}, _G.mainui
  end
  if f.completed or seen[t] then return end
  seen[t] = true
  table.insert(notes,
    { t = t, f = f, e = e })
end

-- Returns t, f and e of each open task.
function luaGuide.takeNotes()
  local taken = notes
  notes, seen = {}, {}
  return taken
end

local yours = _G.onSort
function onSort(t, f, e)
  luaGuide.note(t, f, e)
  if yours then return yours(t, f, e) end
  return urgency(f)
end
end
-- END Simpletask Lua Guide
`;
