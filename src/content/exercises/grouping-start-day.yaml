title: The day it starts
task: >-
  Head each task with `From`, a space and its threshold date as typed, such as
  `From 2026-04-01`. Tasks without one go under `Any time`. The list is already sorted by
  Threshold Date.
sort: [by_threshold_date]
tasks: |
  Renew the passport t:2026-04-01
  Find the spare keys
  Sow the beans t:2026-03-20
  Call the dentist due:2026-03-11
starter: |
  function onGroup(t, f, e)
    return e.t
  end
hints:
  - >-
    The date as text is `e.t`. It is `nil` for a task without one.
  - >-
    Joining `nil` with `..` is an error, so deal with those tasks first.
  - >-
    Return `"Any time"` if `e.t == nil`. After that, return `"From " .. e.t`.
solution: |
  function onGroup(t, f, e)
    if e.t == nil then
      return "Any time"
    end
    return "From " .. e.t
  end
alsoRight:
  - |
    function onGroup(t, f, e)
      return e.t and "From " .. e.t or "Any time"
    end
wrong:
  - |
    function onGroup(t, f, e)
      return "From " .. e.t or "Any time"
    end
  - |
    function onGroup(t, f, e)
      return "From " .. (e.t or "Any time")
    end
  - |
    function onGroup(t, f, e)
      return e.due and "From " .. e.due or "Any time"
    end
