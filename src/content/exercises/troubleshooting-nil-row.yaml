title: The row that says nil
task: >-
  Each row should be `f.text`. If the task has `rec:`, the row should end with a space and
  `(repeats)`. But one row is the word `nil`. Fix the script.
sort: [file_order]
tasks: |-
  Water the plants @home rec:1w
  Book the train @desk
extraTasks:
  - 'Find the receipt @desk'
starter: |
  function onDisplay(t, f, e)
    if f.recurrence then
      return f.text .. " (repeats)"
    end
  end
hints:
  - >-
    Tap the row with the word `nil`. Did Lua run a `return` for this task?
  - >-
    For a task with no `rec:`, Lua does not run the code inside the `if`. This task needs
    another `return`.
  - >-
    Add `return f.text` above the last `end`.
solution: |
  function onDisplay(t, f, e)
    if f.recurrence then
      return f.text .. " (repeats)"
    end
    return f.text
  end
alsoRight:
  - |
    function onDisplay(t, f, e)
      return f.text .. (e.rec and " (repeats)" or "")
    end
wrong:
  - |
    function onDisplay(t, f, e)
      if f.recurrence then return f.text .. " (repeats)" end
      return t
    end
  - |
    function onDisplay(t, f, e)
      return f.text .. " (repeats)"
    end
  - |
    function onDisplay(t, f, e)
      return f.text .. (t:find("rec") and " (repeats)" or "")
    end
