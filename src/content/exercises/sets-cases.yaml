title: A day without work
task: >-
  The script has the correct conditions, but their order is wrong. Change the order of the conditions. Always show a task with priority A. Leave out any other task that is on the list `@work` or has the tag `+money`. Show all tasks that remain. Use the same rules for open and completed tasks.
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
  - Two of the conditions are true for `Finish the slides`. Which condition does Lua check first?
  - The rule for priority A is the most important. So its condition must be first.
  - Put the condition for priority A after `if`, and the condition for `@work` after `elseif`. Move each `return` line together with its condition.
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
