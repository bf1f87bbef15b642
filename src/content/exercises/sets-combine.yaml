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
