title: 'The row that says nil'
task: >-
  Each row should be the task’s plain words, followed by ` (repeats)` if it has a `rec:`. One
  row reads “nil”. Mend the script.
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
    Tap the row that says “nil”. Which `return` did it reach?
  - >-
    A task that does not repeat skips the `if`, and needs a `return` of its own.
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
