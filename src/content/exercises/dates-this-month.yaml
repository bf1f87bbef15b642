title: Due this month
task: >-
  Show only the tasks that are due in the current month. The first day and the last day of the month
  are included. Use the same rule for open and completed tasks. Leave out the tasks that have no due
  date. The script must work in any month.
tasks: |-
  Return the ladder due:2026-02-28
  Pay the rent due:2026-03-01
  Read the meter due:2026-03-31
  Renew the passport due:2026-04-01
  Clean the oven
starter: |
  -- The start of a day in the calendar.
  local function dayOf(year, month, day)
    return os.time{
      year = year, month = month,
      day = day, hour = 0,
    }
  end

  -- The 1st of the month, n months from now.
  local function monthStart(n)
    local now = os.date("*t")
    return dayOf(now.year, now.month + n, 1)
  end

  function onFilter(t, f, e)
    return true
  end
hints:
  - >-
    `monthStart(0)` is the first day of this month, so show the tasks that are due on that day. `monthStart(1)` is the first
    day of next month, so leave out the tasks that are due on that day.
  - >-
    Start with a guard for the tasks that have no due date.
  - >-
    After the guard, return `f.due >= monthStart(0) and f.due < monthStart(1)`.
solution: |
  -- The start of a day in the calendar.
  local function dayOf(year, month, day)
    return os.time{
      year = year, month = month,
      day = day, hour = 0,
    }
  end

  -- The 1st of the month, n months from now.
  local function monthStart(n)
    local now = os.date("*t")
    return dayOf(now.year, now.month + n, 1)
  end

  function onFilter(t, f, e)
    if not f.due then return false end
    return f.due >= monthStart(0)
      and f.due < monthStart(1)
  end
extraTasks:
  - Service the boiler due:2027-03-15
corners: [unreal-dates]
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.due and os.date("%Y-%m", f.due) == os.date("%Y-%m")
    end
wrong:
  - |
    -- The start of a day in the calendar.
    local function dayOf(year, month, day)
      return os.time{
        year = year, month = month,
        day = day, hour = 0,
      }
    end

    -- The 1st of the month, n months from now.
    local function monthStart(n)
      local now = os.date("*t")
      return dayOf(now.year, now.month + n, 1)
    end

    function onFilter(t, f, e)
      return f.due and f.due >= monthStart(0) and f.due <= monthStart(1)
    end
  - |
    -- The start of a day in the calendar.
    local function dayOf(year, month, day)
      return os.time{
        year = year, month = month,
        day = day, hour = 0,
      }
    end

    -- The 1st of the month, n months from now.
    local function monthStart(n)
      local now = os.date("*t")
      return dayOf(now.year, now.month + n, 1)
    end

    function onFilter(t, f, e)
      return f.due and f.due > monthStart(0) and f.due < monthStart(1)
    end
  - |
    -- The start of a day in the calendar.
    local function dayOf(year, month, day)
      return os.time{
        year = year, month = month,
        day = day, hour = 0,
      }
    end

    -- The 1st of the month, n months from now.
    local function monthStart(n)
      local now = os.date("*t")
      return dayOf(now.year, now.month + n, 1)
    end

    function onFilter(t, f, e)
      return f.due >= monthStart(0) and f.due < monthStart(1)
    end
  - |
    function onFilter(t, f, e)
      return f.due and os.date("%m", f.due) == os.date("%m")
    end
