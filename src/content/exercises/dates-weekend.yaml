title: Due on Saturday or Sunday
task: >-
  Show only the tasks that are due on any Saturday or any Sunday. Use the same rule for open and completed tasks. Leave out the tasks that have no due date. The script must work on any day.
tasks: |-
  Finish the slides due:2026-03-13
  Bake a cake due:2026-03-14
  Call Mum due:2026-03-15
  Clean the oven
starter: |
  function onFilter(t, f, e)
    return true
  end
hints:
  - >-
    `os.date("%A", f.due)` returns the day of the week, such as `"Saturday"`.
  - >-
    Start with a guard. If a task has no due date, `os.date` uses today. So without a guard, that task is shown every Saturday and Sunday.
  - >-
    Store the name of the day in `day`. Then return `day == "Saturday" or day == "Sunday"`.
solution: |
  function onFilter(t, f, e)
    if f.due == nil then return false end
    local day = os.date("%A", f.due)
    return day == "Saturday"
      or day == "Sunday"
  end
extraTasks:
  - Ring the vet due:friday
corners: [unreal-dates]
alsoRight:
  - |
    function onFilter(t, f, e)
      local weekend = { Sat = true, Sun = true }
      return f.due and weekend[os.date("%a", f.due)]
    end
wrong:
  - |
    function onFilter(t, f, e)
      local day = os.date("%A", f.due)
      return day == "Saturday" or day == "Sunday"
    end
  - |
    function onFilter(t, f, e)
      local day = os.date("%A", f.due)
      return e.due and (day == "Saturday" or day == "Sunday")
    end
  - |
    function onFilter(t, f, e)
      return f.due and os.date("%A", f.due) == "Saturday"
    end
