title: Typed on a phone
task: >-
  This script should show the tasks on the list `phone` that are not completed. The keyboard
  has spoilt it in several places. Mend it.
starter: |
  Function onfilter(t, f, e)
    Return f.lists[“phone”]
      and not f.completed
  end
hints:
  - >-
    Lua reports one syntax error at a time. Mend that one, and read the next message.
  - >-
    Lua’s own words have no capitals, and its quotes are straight.
  - >-
    Once it runs, look at the name of the callback: it needs a capital `F`.
solution: |
  function onFilter(t, f, e)
    return f.lists["phone"]
      and not f.completed
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return not f.completed and f.lists.phone
    end
wrong:
  - |
    function onfilter(t, f, e)
      return f.lists["phone"] and not f.completed
    end
  - |
    function onFilter(t, f, e)
      return f.lists["phone"]
    end
