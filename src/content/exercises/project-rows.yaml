title: 'Step 5: short rows'
task: >-
  Add an `onDisplay`. Each row starts with `f.text`. If the task has `est:`, add a space and the number of minutes in parentheses. An example is `Call the dentist (5 min)`.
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
hints:
  - >-
    Start with `local row = f.text`. End with `return row`.
  - >-
    Between these two lines, write `if e.est then`. Inside the `if`, join the number of minutes to `row`.
  - >-
    The text to add is `" (" .. e.est .. " min)"`.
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
      if not e.est then return f.text end
      return string.format("%s (%s min)", f.text, e.est)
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
      local row = t
      if e.est then
        row = row .. " (" .. e.est .. " min)"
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
        row = row .. "(" .. e.est .. " min)"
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
      return f.text .. " (" .. (e.est or 0) .. " min)"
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
      if e.est then return f.text .. " (" .. e.est .. " min)" end
    end
