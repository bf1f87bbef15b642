title: Search with a pattern
theme: other
order: 4
summary: Let the search box understand Lua patterns as well as plain text.
how: >-
  In a pattern `%d` is a digit, `.*` is any text, and `^` and `$` are the start and end of the
  line, so `est:%d%d$` finds lines that end in a two-digit estimate. The search is tried as plain
  text first, and `pcall` stops a half-typed pattern from raising an error. Small letters in a
  pattern also find capitals, but unlike in the app’s own search, words must come in the order
  that you type them.
chapters: [config]
target: config
code: |
  local function fits(text, pattern)
    local ok, found =
      pcall(string.find, text, pattern)
    return ok and found ~= nil
  end

  function onTextSearch(text, search)
    local small = text:lower()
    local plain = search:lower()
    if small:find(plain, 1, true) then
      return true
    end
    return fits(text, search)
      or fits(small, search)
  end
search: 'est:%d%d$'
expect:
  rows: [1, 6, 10, 9]
