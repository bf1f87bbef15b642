title: An old script
task: >-
  This script is for an app version before 8. Change it so that it works in today’s app. It must
  show the open tasks that have the tag `+money`.
starter: |
  return tags["money"] and not completed
hints:
  - >-
    The code must now be inside a callback.
  - >-
    Write `function onFilter(t, f, e)` above the line. Write `end` below the line.
  - >-
    Both fields are now in `f`. Write `f.tags` and `f.completed`.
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
