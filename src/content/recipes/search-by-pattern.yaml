title: Search with a pattern
theme: other
order: 4
summary: Use Lua patterns in the app’s search box. Plain text still works.
asked: >-
  search with a pattern, advanced search, custom search, fuzzy search, match text
how: >-
  A task is shown if it matches every word of your search, in any order. The script first searches
  for each word as plain text. Then it tries the word as a pattern.

  In a pattern, `%d` is a digit, `%s` is a space, and `.*` is any text. `^` is the start of the
  task, and `$` is the end. This means the whole task, with its priority, its dates and any `uuid:`.
  For example, `est:%d%d$` finds tasks that end with `est:` and two digits.

  Lower-case letters also find capitals. While you type, the pattern may be incomplete and cause an
  error. `pcall` catches that error.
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
