title: Show the day of the week
task: >-
  Start each row with the day of the week of its due date, in three letters. Then add a colon, a
  space and `f.text`. An example is `Wed: Call the dentist`. If a task has no due date, its row
  is only `f.text`. Use the same rules for open and completed tasks.
starter: |
  function onDisplay(t, f, e)
    return f.text
  end
hints:
  - >-
    In `os.date`, the code `%a` gives the day of the week in three letters.
  - >-
    First return `f.text` if there is no due date. Without a date, `os.date` uses today.
  - >-
    For the other tasks, join `os.date("%a", f.due)`, `": "` and `f.text` with `..`.
solution: |
  function onDisplay(t, f, e)
    if f.due == nil then
      return f.text
    end
    return os.date("%a", f.due) ..
      ": " .. f.text
  end
corners: [unreal-dates]
alsoRight:
  - |
    function onDisplay(t, f, e)
      return (f.due and os.date("%a: ", f.due) or "") .. f.text
    end
wrong:
  - |
    function onDisplay(t, f, e)
      return os.date("%a: ", f.due) .. f.text
    end
  - |
    function onDisplay(t, f, e)
      if f.due then return os.date("%a: ", f.due) .. f.text end
    end
