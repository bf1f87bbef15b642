title: The day in front
task: >-
  Make each row the weekday of its due date in three letters, a colon, a space and then
  `f.text`, such as `Wed: Call the dentist`. A task without a due date shows only `f.text`.
  Treat completed tasks like any other.
starter: |
  function onDisplay(t, f, e)
    return f.text
  end
hints:
  - >-
    The `os.date` code for a short weekday is `%a`.
  - >-
    Deal with the tasks that have no date first, or they all get today’s name.
  - >-
    For the rest, join `os.date("%a", f.due)`, `": "` and `f.text` with `..`.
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
