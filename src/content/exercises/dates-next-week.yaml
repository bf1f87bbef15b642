title: The week ahead
task: Show the tasks that are due from tomorrow up to and including seven days from today, completed
  or not. Leave out tasks without a due date. The helpers are ready for you.
tasks: |-
  Call the dentist due:2026-03-11
  Pick up the parcel due:2026-03-12
  Book a haircut due:2026-03-18
  Book the train due:2026-03-19
  Clean the oven
starter: |
  -- The start of the day, n days from now.
  local function midnight(n)
    local now = os.date("*t")
    return os.time{
      year = now.year, month = now.month,
      day = now.day + n, hour = 0,
    }
  end

  -- Whole days from today to a date.
  local function daysUntil(date)
    local seconds = date - midnight(0)
    return math.floor(seconds / 86400 + 0.5)
  end

  function onFilter(t, f, e)
    return true
  end
hints:
  - '`daysUntil(f.due)` is 0 for today and 1 for tomorrow.'
  - The helper cannot do sums with `nil`. Return `false` first if there is no date.
  - Keep the count in `days`, then return `days >= 1 and days <= 7`.
solution: |
  -- The start of the day, n days from now.
  local function midnight(n)
    local now = os.date("*t")
    return os.time{
      year = now.year, month = now.month,
      day = now.day + n, hour = 0,
    }
  end

  -- Whole days from today to a date.
  local function daysUntil(date)
    local seconds = date - midnight(0)
    return math.floor(seconds / 86400 + 0.5)
  end

  function onFilter(t, f, e)
    if not f.due then return false end
    local days = daysUntil(f.due)
    return days >= 1 and days <= 7
  end
corners: [unreal-dates]
alsoRight:
  - |
    -- The start of the day, n days from now.
    local function midnight(n)
      local now = os.date("*t")
      return os.time{
        year = now.year, month = now.month,
        day = now.day + n, hour = 0,
      }
    end

    function onFilter(t, f, e)
      return f.due and f.due >= midnight(1) and f.due <= midnight(7)
    end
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
    -- The start of the day, n days from now.
    local function midnight(n)
      local now = os.date("*t")
      return os.time{
        year = now.year, month = now.month,
        day = now.day + n, hour = 0,
      }
    end

    -- Whole days from today to a date.
    local function daysUntil(date)
      local seconds = date - midnight(0)
      return math.floor(seconds / 86400 + 0.5)
    end

    function onFilter(t, f, e)
      return f.due and daysUntil(f.due) <= 7
    end
  - |
    -- The start of the day, n days from now.
    local function midnight(n)
      local now = os.date("*t")
      return os.time{
        year = now.year, month = now.month,
        day = now.day + n, hour = 0,
      }
    end

    -- Whole days from today to a date.
    local function daysUntil(date)
      local seconds = date - midnight(0)
      return math.floor(seconds / 86400 + 0.5)
    end

    function onFilter(t, f, e)
      return f.due and daysUntil(f.due) >= 0 and daysUntil(f.due) <= 7
    end
  - |
    -- The start of the day, n days from now.
    local function midnight(n)
      local now = os.date("*t")
      return os.time{
        year = now.year, month = now.month,
        day = now.day + n, hour = 0,
      }
    end

    -- Whole days from today to a date.
    local function daysUntil(date)
      local seconds = date - midnight(0)
      return math.floor(seconds / 86400 + 0.5)
    end

    function onFilter(t, f, e)
      return f.due and daysUntil(f.due) >= 1 and daysUntil(f.due) < 7
    end
  - |
    -- The start of the day, n days from now.
    local function midnight(n)
      local now = os.date("*t")
      return os.time{
        year = now.year, month = now.month,
        day = now.day + n, hour = 0,
      }
    end

    -- Whole days from today to a date.
    local function daysUntil(date)
      local seconds = date - midnight(0)
      return math.floor(seconds / 86400 + 0.5)
    end

    function onFilter(t, f, e)
      return daysUntil(f.due) >= 1 and daysUntil(f.due) <= 7
    end
