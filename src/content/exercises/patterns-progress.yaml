title: Parts that are not ready
task: >-
  In these tasks, `9/12` means that 9 of 12 parts are ready. Both numbers are whole numbers. A line never has more than one pair of numbers like this. Show a task if its first number is less than its
  second number. Leave out the tasks that have no pair. Use the same rule for open and completed tasks.
tasks: |-
  Read chapters 9/12
  Paint the doors 4/4
  Write cards 15/40
  Water the plants
sort:
  - file_order
starter: |
  function onFilter(t, f, e)
    return t:match("%d+/%d+")
  end
hints:
  - >-
    Put parentheses around each `%d+`. Store the two results in two variables.
  - >-
    If the first result is `nil`, return `false`.
  - >-
    Captures are strings, and the string `"9"` comes after `"12"`. Use `tonumber` on both
    captures.
solution: |
  function onFilter(t, f, e)
    local done, all =
      t:match("(%d+)/(%d+)")
    if not done then return false end
    return tonumber(done) < tonumber(all)
  end
extraTasks:
  - Swim lengths 100/20
  - Buy 30 tiles, lay 2/8
  - Knit rows 0/120
alsoRight:
  - |
    function onFilter(t, f, e)
      local done, all =
        t:match("(%d+)/(%d+)")
      if not done then return false end
      return tonumber(all) - tonumber(done) > 0
    end
wrong:
  - |
    function onFilter(t, f, e)
      local done, all =
        t:match("(%d+)/(%d+)")
      if not done then return false end
      return done < all
    end
  - |
    function onFilter(t, f, e)
      local done, all =
        t:match("(%d+)/(%d+)")
      if not done then return false end
      return tonumber(done) <= tonumber(all)
    end
  - |
    function onFilter(t, f, e)
      local done, all =
        t:match("(%d)/(%d)")
      if not done then return false end
      return tonumber(done) < tonumber(all)
    end
