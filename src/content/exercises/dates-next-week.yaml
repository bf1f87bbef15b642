title: The week ahead
task: >-
  Show the tasks that are due from tomorrow up to and including seven days from today,
  completed or not. Leave out tasks without a due date. The helper is ready for you.
starter: |
  local function daysUntil(date)
    local day = os.date("*t")
    day.hour = 0
    day.min = 0
    day.sec = 0
    local gap = date - os.time(day)
    return math.floor(gap / 86400 + 0.5)
  end

  function onFilter(t, f, e)
    return true
  end
hints:
  - >-
    `daysUntil(f.due)` is 0 for today and 1 for tomorrow.
  - >-
    The helper cannot do sums with `nil`. Return `false` first if there is no date.
  - >-
    Keep the count in `days`, then return `days >= 1 and days <= 7`.
solution: |
  local function daysUntil(date)
    local day = os.date("*t")
    day.hour = 0
    day.min = 0
    day.sec = 0
    local gap = date - os.time(day)
    return math.floor(gap / 86400 + 0.5)
  end

  function onFilter(t, f, e)
    if f.due == nil then
      return false
    end
    local days = daysUntil(f.due)
    return days >= 1 and days <= 7
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      local today = os.date("%Y-%m-%d")
      local last = os.date("*t")
      last.day = last.day + 7
      return f.due and e.due > today
        and e.due <= os.date("%Y-%m-%d", os.time(last))
    end
wrong:
  - |
    local function daysUntil(date)
      local day = os.date("*t")
      day.hour = 0
      day.min = 0
      day.sec = 0
      local gap = date - os.time(day)
      return math.floor(gap / 86400 + 0.5)
    end

    function onFilter(t, f, e)
      return f.due and daysUntil(f.due) <= 7
    end
  - |
    local function daysUntil(date)
      local day = os.date("*t")
      day.hour = 0
      day.min = 0
      day.sec = 0
      local gap = date - os.time(day)
      return math.floor(gap / 86400 + 0.5)
    end

    function onFilter(t, f, e)
      return f.due and daysUntil(f.due) >= 1 and daysUntil(f.due) < 7
    end
  - |
    local function daysUntil(date)
      local day = os.date("*t")
      day.hour = 0
      day.min = 0
      day.sec = 0
      local gap = date - os.time(day)
      return math.floor(gap / 86400 + 0.5)
    end

    function onFilter(t, f, e)
      return daysUntil(f.due) >= 1 and daysUntil(f.due) <= 7
    end
