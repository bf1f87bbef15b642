title: Combine lists and tags
theme: names
order: 3
summary: All of these, any of those, and none of the others.
asked: >-
  combine, several lists, several tags, two lists at once, both tags, either tag, not in a list, not with a tag, exclude a list, exclude a tag, hide a list, hide a tag, everything except, boolean logic, invert, match all
how: >-
  A task must have every name in `allOf`, at least one in `anyOf` and none in `noneOf`; leave one
  empty to skip that test. Write `@` before a list and `+` before a tag, or no sign to accept
  either. Completed tasks that fit show too.
chapters: [sets, patterns]
code: |
  local allOf = {{allOf}}
  local anyOf = {{anyOf}}
  local noneOf = {{noneOf}}

  local function has(f, name)
    local sign = name:sub(1, 1)
    if sign == "@" then
      return f.lists[name:sub(2)]
    elseif sign == "+" then
      return f.tags[name:sub(2)]
    end
    return f.lists[name] or f.tags[name]
  end

  local function count(f, names)
    local n = 0
    for _, name in ipairs(names) do
      if has(f, name) then n = n + 1 end
    end
    return n
  end

  function onFilter(t, f, e)
    return count(f, allOf) == #allOf
      and (#anyOf == 0
        or count(f, anyOf) > 0)
      and count(f, noneOf) == 0
  end
fields:
  - { name: allOf, label: All of, type: words, default: '@desk' }
  - { name: anyOf, label: Any of, type: words, default: '+money +trip' }
  - { name: noneOf, label: None of, type: words, default: '@phone' }
expect:
  rows: [1, 8, 18]
