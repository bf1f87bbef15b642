title: Now, soon or later
task: >-
  Use the due date that `dueText` returns. Put the tasks that are due today or earlier under `Now`.
  Put the tasks that are due 1 to 7 days after today under `Soon`. Both day 1 and day 7 are
  included. Put the tasks that are due after day 7 under `Later`. The tasks that have no due date
  stay under `No date`. The filter already leaves out completed tasks, and sorts by Due Date.
sort: [by_due_date]
filter: { HIDECOMPLETED: true }
tasks: |
  Send the tax form due:2026-03-10
  Call the dentist due:2026-03-11
  Book the train due:2026-03-18
  Sow the beans due:2026-03-19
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

  -- The due date that the app sorts by.
  local function dueText(t)
    local line = " " .. t .. " "
    return line:match(
      " due:(%d%d%d%d%-%d%d%-%d%d) ")
  end

  -- A day as text, such as "2026-03-11".
  local function day(n)
    return os.date("%Y-%m-%d", midnight(n))
  end

  function onGroup(t, f, e)
    local due = dueText(t)
    if not due then return "No date" end
    return "Later"
  end
hints:
  - >-
    Add two conditions above the last `return`. Check for the earlier dates first.
  - >-
    Today is `day(0)`. Seven days after today is `day(7)`. Both days are included, so use `<=`.
  - >-
    If `due <= day(0)`, return `"Now"`. After that, if `due <= day(7)`, return `"Soon"`.
solution: |
  -- The start of the day, n days from now.
  local function midnight(n)
    local now = os.date("*t")
    return os.time{
      year = now.year, month = now.month,
      day = now.day + n, hour = 0,
    }
  end

  -- The due date that the app sorts by.
  local function dueText(t)
    local line = " " .. t .. " "
    return line:match(
      " due:(%d%d%d%d%-%d%d%-%d%d) ")
  end

  -- A day as text, such as "2026-03-11".
  local function day(n)
    return os.date("%Y-%m-%d", midnight(n))
  end

  function onGroup(t, f, e)
    local due = dueText(t)
    if not due then return "No date" end
    if due <= day(0) then return "Now" end
    if due <= day(7) then return "Soon" end
    return "Later"
  end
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

    function onGroup(t, f, e)
      if not f.due then return "No date"
      elseif f.due < midnight(1) then return "Now"
      elseif f.due < midnight(8) then return "Soon"
      else return "Later" end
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

    function onGroup(t, f, e)
      if not f.due then return "No date" end
      if f.due < midnight(0) then return "Now" end
      return f.due <= midnight(7) and "Soon" or "Later"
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

    function onGroup(t, f, e)
      if not f.due then return "No date" end
      if f.due <= midnight(0) then return "Now" end
      return f.due < midnight(7) and "Soon" or "Later"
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

    function onGroup(t, f, e)
      if not f.due then return "No date" end
      if f.due <= midnight(7) then return "Soon" end
      return f.due <= midnight(0) and "Now" or "Later"
    end
