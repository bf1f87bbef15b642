/** Lua that makes keys for `onSort`. */

/** Needs `daysUntil`. The points are topydo's importance, without its star and weekend rules. */
export const urgency = `\
-- Returns a sort key. The task with the
-- most points comes first.
local function urgency(f)
  if f.completed then return "~" end
  local worth = { A = 3, B = 2, C = 1 }
  local points = worth[f.priority] or 0
  if f.due then
    local days = daysUntil(f.due)
    points = points + (days < 0 and 6
      or days == 0 and 5
      or days == 1 and 3
      or days < 7 and 2
      or days < 14 and 1
      or 0)
  end
  return tostring(9 - points)
end`;

export const backwards = `\
-- Returns a key that sorts in reverse.
local function backwards(key)
  return key:gsub(".", function(c)
    return tostring(999 - c:byte())
  end) .. "~"
end`;
