title: Show the days that are left
task: >-
  If a task is due two or more days after today, show `f.text` and the number of days. An
  example is `Book the train (9 days)`. For every other task, the row is only `f.text`. Use the same rules for open and completed tasks.
sort: [by_due_date]
tasks: |
  Pick up the parcel due:2026-03-12
  Finish the slides due:2026-03-13
  Book the train due:2026-03-20
  Find the spare keys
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

  function onDisplay(t, f, e)
    return f.text
  end
hints:
  - >-
    If a task has no `f.due`, return `f.text`.
  - >-
    `daysUntil(f.due)` returns the number of days. If the number is less than 2, return `f.text`
    too.
  - >-
    Store the number in `days`. For the other tasks, return
    `string.format("%s (%d days)", f.text, days)`.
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

  function onDisplay(t, f, e)
    if not f.due then return f.text end
    local days = daysUntil(f.due)
    if days < 2 then return f.text end
    return string.format("%s (%d days)",
      f.text, days)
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

    -- Whole days from today to a date.
    local function daysUntil(date)
      local seconds = date - midnight(0)
      return math.floor(seconds / 86400 + 0.5)
    end

    function onDisplay(t, f, e)
      if f.due and f.due >= midnight(2) then
        return f.text .. " (" .. daysUntil(f.due) .. " days)"
      end
      return f.text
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

    function onDisplay(t, f, e)
      local days = f.due and daysUntil(f.due) or 0
      return days > 2 and f.text .. " (" .. days .. " days)" or f.text
    end
  - |
    function onDisplay(t, f, e)
      local days = f.due and math.floor((f.due - os.time()) / 86400) or 0
      return days >= 2 and f.text .. " (" .. days .. " days)" or f.text
    end
