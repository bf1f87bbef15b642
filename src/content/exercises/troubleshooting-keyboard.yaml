title: Typed on a phone
task: >-
  This script should show the open tasks on the list `@phone`. It was typed on a phone, and it
  has several mistakes. Fix them.
starter: |
  Function onfilter(t, f, e)
    Return f.lists[“phone”]
      and not f.completed
  end
hints:
  - >-
    Lua reports one syntax error at a time. Fix that error, and then read the next message.
  - >-
    Write `function` and `return` in lower case. Use straight quotes: `"`.
  - >-
    When there are no more errors, look at the name of the callback. It needs a capital `F`.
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
