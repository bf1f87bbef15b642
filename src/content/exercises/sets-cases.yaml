title: A day off
task:
  Always show a task with priority A. Of the rest, leave out those on `@work`, and show the others
  only if they have no tag `+money`. Treat completed tasks like any others. The cases are all here,
  but in the wrong order.
tasks: |-
  (A) Finish the slides @work
  Tidy the inbox @work
  (A) Send the tax form +money
  Pay the rent +money
  Learn the lathe @workshop
starter: |
  function onFilter(t, f, e)
    if f.lists.work then
      return false
    elseif f.priority == "A" then
      return true
    else
      return not f.tags.money
    end
  end
hints:
  - “Finish the slides” fits two cases. Which does Lua try first?
  - The case that always wins belongs at the top.
  - Swap the first two tests, and swap their `return` lines with them.
solution: |
  function onFilter(t, f, e)
    if f.priority == "A" then
      return true
    elseif f.lists.work then
      return false
    else
      return not f.tags.money
    end
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.priority == "A"
        or not (f.lists.work or f.tags.money)
    end
wrong:
  - |
    function onFilter(t, f, e)
      if f.priority == "A" then
        return false
      elseif f.lists.work then
        return true
      else
        return not f.tags.money
      end
    end
  - |
    function onFilter(t, f, e)
      return (f.priority == "A" or not f.lists.work)
        and not f.tags.money
    end
  - |
    function onFilter(t, f, e)
      return f.priority == "A"
        or not (t:find("@work") or f.tags.money)
    end
