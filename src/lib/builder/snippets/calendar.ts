/** Lua that finds a day in the calendar. `os.time` rolls a month or day that is out of range over. */

export const dayOf = `\
-- The start of a day in the calendar.
local function dayOf(year, month, day)
  return os.time{
    year = year, month = month,
    day = day, hour = 0,
  }
end`;

/** Needs `dayOf`. */
export const monthStart = `\
-- The 1st of the month, n months from now.
local function monthStart(n)
  local now = os.date("*t")
  return dayOf(now.year, now.month + n, 1)
end`;

/** Needs `dayOf`. */
export const yearStart = `\
-- 1 January, n years from now.
local function yearStart(n)
  local now = os.date("*t")
  return dayOf(now.year + n, 1, 1)
end`;

/** Needs `dayOf`. */
export const inMonths = `\
-- The same day, n months from now. If the
-- month is too short, uses its last day.
local function inMonths(n)
  local now = os.date("*t")
  local month = now.month + n
  return math.min(
    dayOf(now.year, month, now.day),
    dayOf(now.year, month + 1, 0))
end`;

/** Needs `midnight`. */
export const weekStart = `\
-- The start of the week, n weeks from now.
-- first is 1 for Sunday and 2 for Monday.
local function weekStart(n, first)
  local wday = os.date("*t").wday
  local gone = (wday - first) % 7
  return midnight(7 * n - gone)
end`;

/** Needs `midnight`. */
export const coming = `\
-- The next day that is this weekday.
-- 1 is Sunday and 7 is Saturday.
local function coming(weekday)
  local wday = os.date("*t").wday
  local between = (weekday - wday - 1) % 7
  return midnight(between + 1)
end`;

/** Needs `midnight`. */
export const workdays = `\
-- n working days from now.
local function workdays(n)
  local today = os.date("*t").wday
  local step = n < 0 and -1 or 1
  local days = 0
  while n ~= 0 do
    days = days + step
    -- Saturday gives 0 and Sunday 1.
    if (today + days) % 7 > 1 then
      n = n - step
    end
  end
  return midnight(days)
end`;
