title: The next seven days
task: >-
  Show only the tasks that are due 1 to 7 days after today. Tomorrow is day 1. Both day 1 and day 7
  are included. Use the same rule for open and completed tasks. Leave out the tasks that have no due
  date. The helpers are already in the script.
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
  - >-
    `daysUntil(f.due)` returns 0 for today and 1 for tomorrow.
  - >-
    `daysUntil` cannot calculate with `nil`. So first return `false` if the task has no due date.
  - >-
    Store the result of `daysUntil` in `days`. Then return `days >= 1 and days <= 7`.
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
