title: Combine lists and tags
theme: names
order: 3
summary: Choose the lists and tags that a task must have, and the ones that it must not have.
asked: >-
  combine, several lists, several tags, two lists at once, both tags, either tag, not in a list, not with a tag, exclude a list, exclude a tag, hide a list, hide a tag, everything except, boolean logic, invert, match all
how: >-
  The script makes three tests. A task must have every name in `allOf`. It must have at least one
  name in `anyOf`. It must have no name in `noneOf`. If you do not need a test, leave its box empty.

  Write `@` before a list and `+` before a tag. A name without `@` or `+` matches both a list and a
  tag.

  Completed tasks are also shown if they match.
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
  - { name: allOf, label: Must have all of these, type: words, default: '@desk' }
  - { name: anyOf, label: Must have at least one of these, type: words, default: '+money +trip' }
  - { name: noneOf, label: Must have none of these, type: words, default: '@phone' }
expect:
  rows: [1, 8, 18]
