title: Due at the weekend
task:
  Show the tasks that are due on any Saturday or Sunday, completed or not. Leave out tasks without
  a due date. It must work on any day.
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
  - '`os.date("%A", f.due)` gives the name of the weekday, such as `"Saturday"`.'
  - Start with a guard. Without one, every undated task would show when today is a Saturday or Sunday.
  - Keep the name in `day`, then return `day == "Saturday" or day == "Sunday"`.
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
