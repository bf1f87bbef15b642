title: 'Step 4: three headings'
task: >-
  Add an `onGroup`. If a task is due before today, its heading is `Overdue`. If it is due today,
  its heading is `Today`. If it is due later or has no due date, its heading is `Important`. Due
  Date is already at the top of the Sort tab.
sort: [by_due_date]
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
  - '(A) Plan the party due:2026-03-12'
  - '(A) Ring the school due:2026-03-11'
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
    if f.completed or f.lists.waiting then
      return false
    end
    if f.threshold
      and daysUntil(f.threshold) > 0 then
      return false
    end
    if f.priority == "A" then
      return true
    end
    return f.due ~= nil
      and daysUntil(f.due) <= 0
  end
hints:
  - >-
    Write the new function below `onFilter`. It can use `daysUntil` too.
  - >-
    Count the days only inside `if f.due then`. A number less than 0 means overdue. 0 means
    today.
  - >-
    End the function with `return "Important"`. Then every task gets a heading.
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
    if f.threshold
      and daysUntil(f.threshold) > 0 then
      return false
    end
    if f.priority == "A" then
      return true
    end
    return f.due ~= nil
      and daysUntil(f.due) <= 0
  end

  function onGroup(t, f, e)
    if f.due then
      local days = daysUntil(f.due)
      if days < 0 then return "Overdue" end
      if days == 0 then return "Today" end
    end
    return "Important"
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

    function onFilter(t, f, e)
      if f.completed or f.lists.waiting then
        return false
      end
      if f.threshold
        and daysUntil(f.threshold) > 0 then
        return false
      end
      if f.priority == "A" then
        return true
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
    end

    function onGroup(t, f, e)
      if not f.due or f.due >= midnight(1) then return "Important" end
      return f.due < midnight(0) and "Overdue" or "Today"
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
      if f.threshold
        and daysUntil(f.threshold) > 0 then
        return false
      end
      if f.priority == "A" then
        return true
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
    end

    function onGroup(t, f, e)
      if f.due then
        local days = daysUntil(f.due)
        if days <= 0 then return "Overdue" end
        if days == 0 then return "Today" end
      end
      return "Important"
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
      if f.threshold
        and daysUntil(f.threshold) > 0 then
        return false
      end
      if f.priority == "A" then
        return true
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
    end

    function onGroup(t, f, e)
      if f.due then
        local days = daysUntil(f.due)
        if days < 0 then return "Overdue" end
        if days >= 0 then return "Today" end
      end
      return "Important"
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
      if f.threshold
        and daysUntil(f.threshold) > 0 then
        return false
      end
      if f.priority == "A" then
        return true
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
    end

    function onGroup(t, f, e)
      if f.due then
        local days = daysUntil(f.due)
        if days < 0 then return "Overdue" end
        if days == 0 then return "Today" end
      end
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
      if f.threshold
        and daysUntil(f.threshold) > 0 then
        return false
      end
      if f.priority == "A" then
        return true
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
    end

    function onGroup(t, f, e)
      if f.priority == "A" then return "Important" end
      if f.due then
        local days = daysUntil(f.due)
        if days < 0 then return "Overdue" end
        if days == 0 then return "Today" end
      end
      return "Important"
    end
