title: 'Step 3: priority and threshold date'
task: >-
  Also show the tasks with priority A, with any due date or with no due date. But leave out
  every task with a threshold date after today, even if it is due or has priority A. Completed
  tasks and tasks on the list `@waiting` must still be left out.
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
  - '(A) Sow the beans t:2026-03-11'
  - '(A) Sow the peas t:2026-03-12'
  - '(A) Hear from the bank @waiting'
  - 'Sign the form t:2026-03-20 due:2026-03-10'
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
    return f.due ~= nil
      and daysUntil(f.due) <= 0
  end
hints:
  - >-
    Add two new rules between the first `if` and the last `return`. Put the rule for the
    threshold date first.
  - >-
    Return `false` if the task has `f.threshold`, and `daysUntil(f.threshold) > 0` is true.
  - >-
    In the second new rule, return `true` if `f.priority == "A"`.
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
      local started = not f.threshold or f.threshold < midnight(1)
      local due = f.due and daysUntil(f.due) < 1
      return started and not f.completed and not f.lists.waiting
        and (due or f.priority == "A")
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
      if f.priority == "A" then
        return true
      end
      if f.threshold
        and daysUntil(f.threshold) > 0 then
        return false
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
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
        and daysUntil(f.threshold) >= 0 then
        return false
      end
      if f.priority == "A" then
        return true
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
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
        and daysUntil(f.threshold) > 1 then
        return false
      end
      if f.priority == "A" then
        return true
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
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
      if f.priority then
        return true
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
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
      if f.priority == "A" then
        return true
      end
      return f.due ~= nil
        and daysUntil(f.due) <= 0
    end
