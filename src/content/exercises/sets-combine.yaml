title: Two lists, without one tag
task: >-
  Show a task if two things are true. It is on the list `@home`, on the list `@errands`, or on both. It does not have the tag `+garden`. Leave out all other tasks. The names must be written
  exactly like this. Use the same rule for open and completed tasks.
starter: |
  function onFilter(t, f, e)
    return f.lists.home
  end
hints:
  - First write the condition for the two lists, with `or`. Then add the condition for the tag, with `and not`.
  - The lists are in `f.lists`, and the tag is in `f.tags`. Write the keys without `@` and `+`.
  - Put parentheses around `f.lists.home or f.lists.errands`. After the parentheses, write `and not` and the lookup for the tag.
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
