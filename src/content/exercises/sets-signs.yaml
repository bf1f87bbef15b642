title: Signs and dashes
task: Show the tasks that have at least one of `@waiting`, `@@Later` and `+follow-up`, written
  exactly like that, completed or not. Hide all the others.
tasks: |-
  Hear from the plumber @waiting
  Clear the attic @@Later
  Mend the fence @Later
  Ask for a receipt +follow-up
  Water the plants @home
starter: |
  function onFilter(t, f, e)
    return f.lists["@waiting"]
  end
hints:
  - The first sign tells you which table to look in. Drop that sign, and only that one.
  - The keys are `waiting` and `@Later` in `f.lists`, and `follow-up` in `f.tags`.
  - Join three lookups with `or`. The last two need brackets and quotes, as in `f.lists["@Later"]`.
solution: |
  function onFilter(t, f, e)
    return f.lists.waiting
      or f.lists["@Later"]
      or f.tags["follow-up"]
  end
extraTasks:
  - Sort the loft @@Later
  - Paint the shed @Later
  - Chase the refund +follow-up
  - Ask about the quote @follow-up
  - Frame the print +@Later
alsoRight:
  - |
    function onFilter(t, f, e)
      if f.tags["follow-up"] then
        return true
      end
      return f.lists["@Later"] ~= nil
        or f.lists["waiting"] ~= nil
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.lists.waiting
        or f.lists.Later
        or f.tags["follow-up"]
    end
  - |
    function onFilter(t, f, e)
      return f.lists.waiting
        or f.lists["@Later"]
        or f.lists["follow-up"]
    end
  - |
    function onFilter(t, f, e)
      return f.lists.waiting
        or f.lists["@@Later"]
        or f.tags["+follow-up"]
    end
