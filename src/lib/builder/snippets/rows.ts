/** Lua for the text of a row, written once for the recipes and the builder. */

/** Needs a table `omit` above it, since a script can see neither the filter's ticks nor the app's settings. */
export const usual = `\
-- Makes a row from the line t, as the app
-- does. Skips the parts named in omit.
local function usual(t, f)
  local day = "%d%d%d%d%-%d%d%-%d%d"
  local words = {}
  t = t .. " "
  -- Removes the first word if it matches.
  local function take(shape, keep)
    local word = t:match(
      "^(" .. shape .. ") ")
    if word then t = t:sub(#word + 2) end
    if word and keep then
      table.insert(words, word)
    end
    return word
  end
  if f.completed then
    take("x")
    take(day, not omit.dates)
    take(day)
  end
  take("%([A-Z]%)", not omit.priority)
  take(day)
  for word in t:gmatch("[^ ]+") do
    local date =
      word:find("^due:" .. day .. "$")
      or word:find("^t:" .. day .. "$")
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
-- Removes the extensions with these keys.
-- If keys is empty, removes all of them.
local function withoutKeys(row, e, keys)
  local kept = {}
  for word in row:gmatch("[^ ]+") do
    local key = word:match("^(.+):.")
    local skip = false
    if key and e[key] then
      -- Keeps links, times and dates.
      skip = #keys == 0
        and not word:find("://", 1, true)
        and not word:find("^%A*%d:%d%d")
        and not word:find("^due:%d+%-")
        and not word:find("^t:%d+%-")
      for _, name in ipairs(keys) do
        local at = word:find(
          name .. ":", 1, true)
        skip = skip or at == 1
      end
    end
    if not skip then
      table.insert(kept, word)
    end
  end
  return table.concat(kept, " ")
end`;

export const shortLinks = `\
-- Shows only the site name of each link.
-- Keeps a bracket or a dot after it.
local function shortLinks(row)
  local function short(link)
    local plain = link:gsub("%b()", "x")
    local tail = plain:match(
      "[%]>)'\\".,;:!?]*$")
    link = link:sub(1, #link - #tail)
    return link:match("^[^/?#]*") .. tail
  end
  local link = "[A-Za-z]+://([^/%s]%S*)"
  return (row:gsub(link, short))
end`;

/** Lua counts bytes, and on the phone an emoji is two halves of three bytes each. */
export const cut = `\
-- Does a character start at byte i?
local function starts(row, i)
  local byte = row:byte(i)
  if byte == 237 then
    -- An emoji has two halves. Only the
    -- first half starts a character.
    return row:byte(i + 1) < 176
  end
  return byte < 128 or byte >= 192
end

-- Keeps only the first characters of a
-- row. limit says how many.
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
