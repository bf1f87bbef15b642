title: Use a helper from the config
task: >-
  The Lua config already has the helpers `isOverdue(f, e)` and `isCall(f)` from this lesson.
  Write a script that shows a task if it is overdue and is not a phone call.
config: |
  -- The start of the day, n days from now.
  local function midnight(n)
    local now = os.date("*t")
    return os.time{
      year = now.year, month = now.month,
      day = now.day + n, hour = 0,
    }
  end

  function isOverdue(f, e)
    return f.due ~= nil
      and f.due < midnight(0)
      and not f.completed
  end

  function isCall(f)
    return f.lists.phone
  end
tasks: |
  Send the tax form @desk due:2026-03-10
  Call the vet @phone due:2026-03-09
  Water the plants due:2026-03-11
extraTasks: ['Renew the deal @phoneshop due:2026-01-05']
starter: |
  function onFilter(t, f, e)
    return true
  end
hints:
  - >-
    Do not write the helpers again. Your script can call them.
  - >-
    `isOverdue(f, e)` must be true, and `isCall(f)` must be false. Write `and not` between the
    two calls.
solution: |
  function onFilter(t, f, e)
    return isOverdue(f, e)
      and not isCall(f)
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      if isCall(f) then return false end
      return isOverdue(f, e)
    end
wrong:
  - |
    function onFilter(t, f, e)
      return isOverdue(f, e) and isCall(f) == false
    end
  - |
    function onFilter(t, f, e)
      return isOverdue(f, e) and not t:find("@phone")
    end
  - |
    function onFilter(t, f, e)
      return isOverdue and not isCall(f)
    end
