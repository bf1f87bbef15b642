title: 'Step 2: due today or earlier'
task: >-
  Show only the tasks that are due today or earlier. Leave out the tasks with no due date. The
  tasks that step 1 leaves out must still be left out.
sort: [file_order]
tasks: |-
  (A) Send the tax form due:2026-03-10 est:45
  Return the ladder due:2026-03-08
  Call the dentist @phone due:2026-03-11 est:5
  Pick up the parcel due:2026-03-12
  (A) Finish the slides est:120
  (A) Renew the passport t:2026-04-01
  Hear from the plumber @waiting due:2026-03-06
  x 2026-03-11 Pay the rent due:2026-03-11
extraTasks:
  - 'Tidy the @waitingroom due:2026-03-10'
  - 'Read while waiting +waiting due:2026-03-10'
starter: |
  function onFilter(t, f, e)
    if f.completed or f.lists.waiting then
      return false
    end
    return true
  end
hints:
  - >-
    Copy `midnight` and `daysUntil` from the block above. Paste them above `onFilter`.
  - >-
    In `onFilter`, change only the line `return true`. `daysUntil` returns 0 for today, and -1
    for yesterday.
  - >-
    First check `f.due ~= nil`, then `daysUntil(f.due) <= 0`. Write `and` between the two conditions.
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
    if f.completed or f.lists.waiting then
      return false
    end
    return f.due ~= nil
      and daysUntil(f.due) <= 0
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
      if f.completed or f.lists.waiting then
        return false
      end
      return f.due and f.due < midnight(1)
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
      if f.completed or f.lists.waiting then
        return false
      end
      return f.due ~= nil
        and daysUntil(f.due) < 0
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
      if f.completed or f.lists.waiting then
        return false
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 1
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
      if f.completed or f.lists.waiting then
        return false
      end
      return f.due ~= nil
        and daysUntil(f.due) == 0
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
      if f.completed or f.lists.waiting then
        return false
      end
      return daysUntil(f.due) <= 0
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
      return f.due and daysUntil(f.due) <= 0
    end
