title: Search with a pattern
theme: other
order: 4
summary: Let the search box understand Lua patterns as well as plain text.
asked: >-
  search with a pattern, advanced search, custom search, fuzzy search, match text
how: >-
  As in the app’s own search, every word must be found, in any order. Each is tried as plain text
  and then as a pattern, where `%d` is a digit, `%s` a space and `.*` any text. `^` and `$` are
  the ends of the whole line, with any priority, date or `uuid:`, so `est:%d%d$` finds lines that
  end in a two-digit estimate. Small letters also find capitals, and `pcall` stops a half-typed
  pattern from raising an error.
chapters: [config, patterns, functions]
target: config
code: |
  local function fits(text, pattern)
    local ok, found =
      pcall(string.find, text, pattern)
    return ok and found ~= nil
  end

  local function has(text, word)
    local big = text:upper()
    return big:find(word:upper(), 1, true)
      or fits(text, word)
      or fits(text:lower(), word)
  end

  function onTextSearch(text, search)
    for word in search:gmatch("%S+") do
      if not has(text, word) then
        return false
      end
    end
    return true
  end
search: 'est:%d%d$'
expect:
  rows: [1, 6, 10, 9]
