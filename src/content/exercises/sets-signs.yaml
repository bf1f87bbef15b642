title: Signs and dashes
task: >-
  Show every task that has `@waiting`, `@@later` or `+follow-up`. One of these three is enough,
  but it must be written exactly like this. The task can be open or completed. Leave out all other
  tasks.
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
  - The first sign tells you whether to use `f.lists` or `f.tags`. Remove only that first sign to get the key.
  - The keys in `f.lists` are `waiting` and `@later`. The key in `f.tags` is `follow-up`.
  - Combine three lookups with `or`. Two of the keys need square brackets and quotes, for example `f.lists["@later"]`.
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
