title: Signs and dashes
task: Show the tasks that have at least one of `@waiting`, `@@later` and `+follow-up`, written
  exactly like that, completed or not. Leave out all the others.
tasks: |-
  Hear from the plumber @waiting
  Clear the attic @@later
  Mend the fence @later
  Ask for a receipt +follow-up
  Water the plants @home
starter: |
  function onFilter(t, f, e)
    return f.lists["@waiting"]
  end
hints:
  - The first sign tells you which table to look in. Drop that sign, and only that one.
  - The keys are `waiting` and `@later` in `f.lists`, and `follow-up` in `f.tags`.
  - Join three lookups with `or`. The last two need brackets and quotes, as in `f.lists["@later"]`.
solution: |
  function onFilter(t, f, e)
    return f.lists.waiting
      or f.lists["@later"]
      or f.tags["follow-up"]
  end
extraTasks:
  - Sort the loft @@later
  - Paint the shed @later
  - Chase the refund +follow-up
  - Ask about the quote @follow-up
  - Frame the print +@later
  - Bring a book @waiting-room
alsoRight:
  - |
    function onFilter(t, f, e)
      if f.tags["follow-up"] then
        return true
      end
      return f.lists["@later"] ~= nil
        or f.lists["waiting"] ~= nil
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.lists.waiting
        or f.lists.later
        or f.tags["follow-up"]
    end
  - |
    function onFilter(t, f, e)
      return f.lists.waiting
        or f.lists["@later"]
        or f.lists["follow-up"]
    end
  - |
    function onFilter(t, f, e)
      return f.lists.waiting
        or f.lists["@@later"]
        or f.tags["+follow-up"]
    end
  - |
    function onFilter(t, f, e)
      return t:find("@waiting")
        or f.lists["@later"]
        or f.tags["follow-up"]
    end
