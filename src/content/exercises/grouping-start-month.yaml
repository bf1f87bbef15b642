title: The month it starts
task: >-
  Head each task with the month and year of its threshold date, such as `April 2026`. Tasks
  without a threshold date go under `Any time`. The list is already sorted by Threshold
  Date.
sort: [by_threshold_date]
starter: |
  function onGroup(t, f, e)
    return e.t
  end
hints:
  - >-
    `os.date` needs seconds, and those are in `f.threshold`.
  - >-
    The format is `"%B %Y"`. Given `nil`, `os.date` would use this month.
  - >-
    Return `"Any time"` if `f.threshold == nil`. After that, return `os.date("%B %Y",
    f.threshold)`.
solution: |
  function onGroup(t, f, e)
    if f.threshold == nil then
      return "Any time"
    end
    return os.date("%B %Y", f.threshold)
  end
alsoRight:
  - |
    function onGroup(t, f, e)
      return e.t and os.date("%B %Y", f.threshold) or "Any time"
    end
wrong:
  - |
    function onGroup(t, f, e)
      return os.date("%B %Y", f.threshold) or "Any time"
    end
  - |
    function onGroup(t, f, e)
      return e.t and os.date("%B %Y", e.t) or "Any time"
    end
