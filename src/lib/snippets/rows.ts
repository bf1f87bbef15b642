/** Lua for the text of a row, written once for the recipes and the builder. */

/** Needs a table `omit` above it, since a script can see neither the filter's ticks nor the app's settings. */
export const usual = `\
-- t is the whole line. This makes a row of
-- it as the app does, less what is in omit.
local function usual(t, f)
  local day = "%d%d%d%d%-%d%d%-%d%d"
  local words = {}
  if f.completed then t = t:sub(3) end
  if f.completiondate then
    if not omit.dates then
      table.insert(words, t:sub(1, 10))
    end
    t = t:sub(12)
  end
  if f.createdate then
    t = t:gsub(day, "", 1)
  end
  if f.priority and omit.priority then
    t = t:gsub("%(%u%)", "", 1)
  end
  for word in t:gmatch("[^ ]+") do
    local key = word:match(
      "^(%l+):" .. day .. "$")
    local date = key == "due" or key == "t"
    local skip = word:find("^uuid:%x+%-")
      or (omit.dates and date)
      or (omit.lists and word:find("^@."))
      or (omit.tags and word:find("^%+."))
    if not skip then
      table.insert(words, word)
    end
  end
  return table.concat(words, " ")
end`;

/** To the app a link in brackets is an extension, and so is a time such as 10:30. */
export const withoutKeys = `\
-- Drops key:value words: those with one of
-- these keys or, if there are none, all.
local function withoutKeys(row, e, keys)
  local kept = {}
  for word in row:gmatch("[^ ]+") do
    local key = word:match("^(.+):.")
    local skip = false
    if key and e[key] then
      -- Links and times are not meant.
      skip = #keys == 0
        and key:find("[^%d:()]")
        and not word:find("://", 1, true)
      for _, name in ipairs(keys) do
        skip = skip or name == key
      end
    end
    if not skip then
      table.insert(kept, word)
    end
  end
  return table.concat(kept, " ")
end`;

export const shortLinks = `\
-- Cuts each link down to its site, and keeps
-- a bracket or full stop that follows it.
local function shortLinks(row)
  local function short(link)
    local plain = link:gsub("%b()", "x")
    local tail = plain:match(
      "[%]>)'\\".,;:!?]*$")
    link = link:sub(1, #link - #tail)
    return link:match("^[^/?#]*") .. tail
  end
  return (row:gsub("[a-z]+://(%S+)", short))
end`;

/** Lua counts bytes, and on the phone an emoji is two halves of three bytes each. */
export const cut = `\
-- Does a character start at byte i?
local function starts(row, i)
  local byte = row:byte(i)
  if byte == 237 then
    -- Not if it is an emoji's other half.
    return row:byte(i + 1) < 176
  end
  return byte < 128 or byte >= 192
end

-- The first so many characters of a row.
local function cut(row, limit)
  local n = 0
  for i = 1, #row do
    if starts(row, i) then n = n + 1 end
    if n > limit then
      return row:sub(1, i - 1) .. "…"
    end
  end
  return row
end`;
