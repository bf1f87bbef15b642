title: Due this month
task: Show the tasks that are due in the present month, from its first day to its last, completed or
  not. Leave out tasks without a due date. It must work in any month.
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
  - '`monthStart(0)` is the first day to keep. `monthStart(1)` is the first day that is too late.'
  - Start with a guard for the missing date.
  - Then return `f.due >= monthStart(0) and f.due < monthStart(1)`.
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
