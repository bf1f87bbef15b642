title: Group by all of a task’s lists
theme: headings
order: 4
summary: If a task is on two lists, its heading has the names of both lists.
asked: >-
  group by list, tasks in several lists, group by tag, heading with all lists, only the first list is used, combined heading
how: >-
  A task can be under only one heading. So the script joins all the lists of a task into one
  heading, such as `@desk @phone`.

  `pairs` does not give the names in alphabetical order, so the script sorts them first. `onSort`
  returns the same text as the heading. This puts the tasks with the same heading together.

  Tasks without a list come first. The filter leaves out completed tasks.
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
  - { name: none, label: Heading for tasks without a list, type: text, default: No list }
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
