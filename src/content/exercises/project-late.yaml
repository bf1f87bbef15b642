title: 'Step 6: how many days late'
task: >-
  If a task is overdue, start its row with the number of days that it is late. An example is
  `3d late: Return the ladder`, where `3d` means 3 days. The number of minutes stays at the end of the row.
  A task that is due today is not late. Do not change the other rows.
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

  function onGroup(t, f, e)
    if f.due then
      local days = daysUntil(f.due)
      if days < 0 then return "Overdue" end
      if days == 0 then return "Today" end
    end
    return "Important"
  end

  function onDisplay(t, f, e)
    local row = f.text
    if e.est then
      row = row .. " (" .. e.est .. " min)"
    end
    return row
  end
hints:
  - >-
    Add one more `if` to `onDisplay`, above `return row`. Check `f.due` before you count the
    days.
  - >-
    For a date three days ago, `daysUntil(f.due)` is -3. So `-daysUntil(f.due)` is 3.
  - >-
    Store that number in `late`. Then write `row = late .. "d late: " .. row`.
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

  function onDisplay(t, f, e)
    local row = f.text
    if e.est then
      row = row .. " (" .. e.est .. " min)"
    end
    if f.due and daysUntil(f.due) < 0 then
      local late = -daysUntil(f.due)
      row = late .. "d late: " .. row
    end
    return row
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
      if f.due then
        local days = daysUntil(f.due)
        if days < 0 then return "Overdue" end
        if days == 0 then return "Today" end
      end
      return "Important"
    end

    function onDisplay(t, f, e)
      local row = f.text
      if e.est then
        row = row .. " (" .. e.est .. " min)"
      end
      if f.due and daysUntil(f.due) < 0 then
        local late = math.abs(daysUntil(f.due))
        row = late .. "d late: " .. row
      end
      return row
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
        if days < 0 then return "Overdue" end
        if days == 0 then return "Today" end
      end
      return "Important"
    end

    function onDisplay(t, f, e)
      local row = f.text
      if e.est then
        row = row .. " (" .. e.est .. " min)"
      end
      if f.due and daysUntil(f.due) < 0 then
        local late = daysUntil(f.due)
        row = late .. "d late: " .. row
      end
      return row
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
      return "Important"
    end

    function onDisplay(t, f, e)
      local row = f.text
      if e.est then
        row = row .. " (" .. e.est .. " min)"
      end
      if f.due and daysUntil(f.due) <= 0 then
        local late = -daysUntil(f.due)
        row = late .. "d late: " .. row
      end
      return row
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
      return "Important"
    end

    function onDisplay(t, f, e)
      local row = f.text
      if e.est then
        row = row .. " (" .. e.est .. " min)"
      end
      if f.due and daysUntil(f.due) < 0 then
        local late = -daysUntil(f.due)
        row = late .. "d late: " .. f.text
      end
      return row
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
      return "Important"
    end

    function onDisplay(t, f, e)
      local row = f.text
      if e.est then
        row = row .. " (" .. e.est .. " min)"
      end
      if f.due and daysUntil(f.due) < 0 then
        local late = math.floor((os.time() - f.due) / 86400) + 1
        row = late .. "d late: " .. row
      end
      return row
    end
