title: Not there yet
task: You note progress as two whole numbers with a slash between them, such as `9/12`, once in a
  line at most. Show the tasks whose first number is below the second, completed or not. Leave out
  those with no such note.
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
  - Put parentheses round each `%d+`, and catch both results.
  - If the first result is `nil`, return `false`.
  - Captures are strings, and as strings `"9"` comes after `"12"`. Use `tonumber` on both.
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
