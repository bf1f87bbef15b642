title: Two spellings
task: >-
  Some of your tasks have the tag `+trip`, and others have the tag `+Trip`. Show every task that
  has one or both of these tags, open or completed. Leave out all other tasks, even if they have a
  similar name such as `+tripod` or `+TRIP`.
tasks: |-
  Book the train +trip
  Pack the tent +Trip
  Mend the camera stand +tripod
  Sweep the yard @home
starter: |
  function onFilter(t, f, e)
    return f.lists.trip
  end
hints:
  - A word that starts with `+` is a tag. So the name is in `f.tags`, not in `f.lists`.
  - '`trip` and `Trip` are two different keys. You need one lookup for each key.'
  - Combine `f.tags.trip` and `f.tags.Trip` with `or`.
solution: |
  function onFilter(t, f, e)
    return f.tags.trip or f.tags.Trip
  end
extraTasks:
  - Send a postcard @trip
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.tags["Trip"] ~= nil
        or f.tags["trip"] ~= nil
    end
wrong:
  - |
    function onFilter(t, f, e)
      return f.tags.trip
    end
  - |
    function onFilter(t, f, e)
      return f.tags.trip and f.tags.Trip
    end
  - |
    function onFilter(t, f, e)
      return t:find("+trip") or t:find("+Trip")
    end
  - |
    function onFilter(t, f, e)
      return f.lists.trip or f.tags.trip
        or f.tags.Trip
    end
