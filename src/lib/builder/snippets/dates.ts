/** Lua for dates, written once for the recipes, the builder and the course. */

export { MIDNIGHT as midnight } from '../../engine/lua/midnight.ts';

/** Needs `midnight`. Rounds, because a day is an hour off when the clocks change. */
export const daysUntil = `\
-- Whole days from today to a date.
local function daysUntil(date)
  local seconds = date - midnight(0)
  return math.floor(seconds / 86400 + 0.5)
end`;

/** Headings made from this never repeat: `f.due` lacks 30 February, and `e.due` is the last of two. */
export const dueText = `\
-- The due date that the app sorts by.
local function dueText(t)
  local line = " " .. t .. " "
  return line:match(
    " due:(%d%d%d%d%-%d%d%-%d%d) ")
end`;

export const thresholdText = `\
-- The threshold date, as it is written.
local function thresholdText(t)
  local line = " " .. t .. " "
  return line:match(
    " t:(%d%d%d%d%-%d%d%-%d%d) ")
end`;

export const finishedText = `\
-- The completion date, as it is written.
local function finishedText(t)
  local line = t .. " "
  return line:match(
    "^x (%d%d%d%d%-%d%d%-%d%d) ")
end`;

export const createdText = `\
-- The creation date, as it is written.
local function createdText(t)
  local day = "(%d%d%d%d%-%d%d%-%d%d) "
  local line = t .. " "
  line = line:gsub("^x " .. day, "x ")
  line = line:gsub("^x ", "")
  line = line:gsub("^%([A-Z]%) ", "")
  return line:match("^" .. day)
end`;

export const monthOf = `\
local months = {
  "January", "February", "March", "April",
  "May", "June", "July", "August",
  "September", "October", "November",
  "December",
}

-- "2026-03-11" becomes "March 2026".
local function monthOf(date)
  local month = date:sub(6, 7)
  local name = months[tonumber(month)]
  local year = date:sub(1, 4)
  return (name or month) .. " " .. year
end`;
