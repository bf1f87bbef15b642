title: Anything but the garden
task: Show the tasks on the list `@home` or the list `@errands` (or both), unless they have the tag
  `+garden`. Treat completed tasks like any others, and match the names exactly as written here.
starter: |
  function onFilter(t, f, e)
    return f.lists.home
  end
hints:
  - Start with “home or errands”, then add “and not garden”.
  - The lists are in `f.lists` and the tag is in `f.tags`, all without their signs.
  - Put parentheses round `f.lists.home or f.lists.errands`, and follow them with `and not` and the
    tag.
solution: |
  function onFilter(t, f, e)
    local on = f.lists
    return (on.home or on.errands)
      and not f.tags.garden
  end
extraTasks:
  - Learn the verbs @homework
  - Oil the hinges @Home
  - Buy gloves @errands +gardening
  - Clear the old notes @errands-done
  - Sweep the path @home @garden
alsoRight:
  - |
    function onFilter(t, f, e)
      if f.tags["garden"] then
        return false
      end
      return f.lists.home or f.lists.errands
    end
wrong:
  - |
    function onFilter(t, f, e)
      local on = f.lists
      return on.home or on.errands
        and not f.tags.garden
    end
  - |
    function onFilter(t, f, e)
      local on = f.lists
      return (on.home or on.errands)
        and f.tags.garden == false
    end
  - |
    function onFilter(t, f, e)
      return t:find("@home")
    end
  - |
    function onFilter(t, f, e)
      return (t:find("@home") or f.lists.errands)
        and not f.tags.garden
    end
  - |
    function onFilter(t, f, e)
      return (f.lists.home or t:find("@errands"))
        and not f.tags.garden
    end
  - |
    function onFilter(t, f, e)
      return (f.lists.home or f.lists.errands)
        and not t:find("+garden")
    end
