title: Weeks 10 to 20
task: >-
  A tag such as `+week14` says in which week you will do a task. Show only the tasks that have a tag
  from `+week10` to `+week20`. Both `+week10` and `+week20` are included. Use the same rule for open and completed tasks.
tasks: |-
  Sow the beans +week10
  Prune the roses +week9
  Plant the leeks +week14
  Pick the plums +week33
sort:
  - file_order
starter: |
  function onFilter(t, f, e)
    return f.tags.week10
  end
hints:
  - >-
    Count with `for week = 10, 20 do`.
  - >-
    `"week" .. week` makes the name of the tag. Use this name as a key of `f.tags`, in square
    brackets.
  - >-
    If the task has the tag, return `true` inside the loop. Return `false` after the loop.
solution: |
  function onFilter(t, f, e)
    for week = 10, 20 do
      if f.tags["week" .. week] then
        return true
      end
    end
    return false
  end
extraTasks:
  - Weed the beds +week1
  - Weed the beds +week11
  - Weed the beds +week12
  - Weed the beds +week13
  - Weed the beds +week15
  - Weed the beds +week16
  - Weed the beds +week17
  - Weed the beds +week18
  - Weed the beds +week19
  - Weed the beds +week20
  - Weed the beds +week21
  - Weed the beds +week100
  - Mow the lawn @week12
alsoRight:
  - |
    function onFilter(t, f, e)
      for week = 20, 10, -1 do
        if f.tags["week" .. week] then
          return true
        end
      end
      return false
    end
wrong:
  - |
    function onFilter(t, f, e)
      for week = 10, 19 do
        if f.tags["week" .. week] then
          return true
        end
      end
      return false
    end
  - |
    function onFilter(t, f, e)
      for week = 11, 20 do
        if f.tags["week" .. week] then
          return true
        end
      end
      return false
    end
  - |
    function onFilter(t, f, e)
      for week = 10, 21 do
        if f.tags["week" .. week] then
          return true
        end
      end
      return false
    end
  - |
    function onFilter(t, f, e)
      for week = 10, 20 do
        return f.tags["week" .. week]
      end
    end
