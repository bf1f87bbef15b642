title: Two spellings
task: Your file has the tag `+trip` in some tasks and `+Trip` in others. Show the tasks that have
  either, completed or not. Leave out all the others, even those with a similar name.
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
  - A name that starts with `+` is a tag, so it is in `f.tags`.
  - '`trip` and `Trip` are two different keys. Each needs its own lookup.'
  - Join `f.tags.trip` and `f.tags.Trip` with `or`.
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
