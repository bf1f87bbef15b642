title: Monday to Sunday
task: >-
  Show only the tasks that are due in the current week. The week starts on Monday and ends on
  Sunday. Both days are included. Use the same rule for open and completed tasks. Leave out the tasks
  that have no due date. The script must work on any day.
tasks: |-
  Wash the car due:2026-03-08
  Put the bins out due:2026-03-09
  Call Mum due:2026-03-15
  Review the budget due:2026-03-16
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

  -- The start of the week, n weeks from now.
  -- first is 1 for Sunday and 2 for Monday.
  local function weekStart(n, first)
    local wday = os.date("*t").wday
    local gone = (wday - first) % 7
    return midnight(7 * n - gone)
  end

  function onFilter(t, f, e)
    return true
  end
hints:
  - >-
    `weekStart(0, 2)` is the Monday of this week. `weekStart(1, 2)` is the Monday of next week.
  - >-
    Show a task that is due on the Monday of this week. Leave out a task that is due on the Monday of next week. Start with a guard for the
    tasks that have no due date.
  - >-
    After the guard, return `f.due >= weekStart(0, 2) and f.due < weekStart(1, 2)`.
solution: |
  -- The start of the day, n days from now.
  local function midnight(n)
    local now = os.date("*t")
    return os.time{
      year = now.year, month = now.month,
      day = now.day + n, hour = 0,
    }
  end

  -- The start of the week, n weeks from now.
  -- first is 1 for Sunday and 2 for Monday.
  local function weekStart(n, first)
    local wday = os.date("*t").wday
    local gone = (wday - first) % 7
    return midnight(7 * n - gone)
  end

  function onFilter(t, f, e)
    if not f.due then return false end
    return f.due >= weekStart(0, 2)
      and f.due < weekStart(1, 2)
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
      local gone = (os.date("*t").wday + 5) % 7
      return f.due and f.due >= midnight(-gone) and f.due <= midnight(6 - gone)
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

    -- The start of the week, n weeks from now.
    -- first is 1 for Sunday and 2 for Monday.
    local function weekStart(n, first)
      local wday = os.date("*t").wday
      local gone = (wday - first) % 7
      return midnight(7 * n - gone)
    end

    function onFilter(t, f, e)
      return f.due and f.due >= weekStart(0, 2) and f.due <= weekStart(1, 2)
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

    -- The start of the week, n weeks from now.
    -- first is 1 for Sunday and 2 for Monday.
    local function weekStart(n, first)
      local wday = os.date("*t").wday
      local gone = (wday - first) % 7
      return midnight(7 * n - gone)
    end

    function onFilter(t, f, e)
      return f.due and f.due >= weekStart(0, 1) and f.due < weekStart(1, 1)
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

    function onFilter(t, f, e)
      return f.due and f.due >= midnight(-2) and f.due <= midnight(4)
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

    -- The start of the week, n weeks from now.
    -- first is 1 for Sunday and 2 for Monday.
    local function weekStart(n, first)
      local wday = os.date("*t").wday
      local gone = (wday - first) % 7
      return midnight(7 * n - gone)
    end

    function onFilter(t, f, e)
      return f.due >= weekStart(0, 2) and f.due < weekStart(1, 2)
    end
