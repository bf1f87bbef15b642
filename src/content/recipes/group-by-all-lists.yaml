title: Group by all of a task’s lists
theme: headings
order: 4
summary: A task on two lists gets a heading that names both.
asked: >-
  group by list, tasks in several lists, group by tag, heading with all lists, only the first list is used, combined heading
how: >-
  A task can appear under only one heading, so this joins all its lists into one, such as `@desk
  @phone`. The names are sorted first, because `pairs` visits them in no useful order, and
  `onSort` returns the same text to keep each group together. Tasks without a list come first, and
  the filter hides completed tasks.
chapters: [grouping, sets]
code: |
  local none = {{none}}

  local function lists(f)
    local names = {}
    for name in pairs(f.lists) do
      table.insert(names, "@" .. name)
    end
    table.sort(names)
    return table.concat(names, " ")
  end

  function onGroup(t, f, e)
    local heading = lists(f)
    if heading == "" then return none end
    return heading
  end

  function onSort(t, f, e)
    return lists(f)
  end
fields:
  - { name: none, label: Heading for no list, type: text, default: No list }
sort: [by_lua]
filter: { HIDECOMPLETED: true }
expect:
  rows:
    - { heading: No list }
    - 16
    - 15
    - 13
    - { heading: '@desk' }
    - 1
    - 8
    - { heading: '@desk @phone' }
    - 7
    - { heading: '@errands' }
    - 5
    - 6
    - { heading: '@home' }
    - 10
    - 14
    - 4
    - { heading: '@phone' }
    - 2
    - 12
    - { heading: '@waiting' }
    - 11
    - { heading: '@work' }
    - 3
    - 9
