/** The Lua helper that fixes, built scripts and recipes all use to count days. */
export const MIDNIGHT = `\
-- The start of the day, n days from now.
local function midnight(n)
  local now = os.date("*t")
  return os.time{
    year = now.year, month = now.month,
    day = now.day + n, hour = 0,
  }
end`;
