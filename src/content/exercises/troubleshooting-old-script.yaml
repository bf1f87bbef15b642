title: An old script
task: >-
  This script is from before version 8. Bring it up to date, so that it shows the tasks that
  have the tag `money` and are not completed.
starter: |
  return tags["money"] and not completed
hints:
  - >-
    Today the code has to be inside a callback.
  - >-
    Put `function onFilter(t, f, e)` above the line, and `end` below it.
  - >-
    Both fields now live in `f`: write `f.tags` and `f.completed`.
solution: |
  function onFilter(t, f, e)
    return f.tags["money"]
      and not f.completed
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      if f.completed then return false end
      return f.tags.money
    end
wrong:
  - |
    function onFilter(t, f, e)
      return tags["money"] and not completed
    end
  - |
    function onFilter(t, f, e)
      return f.tags["money"] and not completed
    end
