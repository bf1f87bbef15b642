title: Due today or earlier
task: >-
  Show only the open tasks that are due today or earlier. Leave out completed tasks. Leave out the
  tasks that have no due date. The script must work on any day.
tasks: |-
  Send the tax form due:2026-03-10
  Call the dentist due:2026-03-11
  Pick up the parcel due:2026-03-12
  x Return the ladder due:2026-03-09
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

  function onFilter(t, f, e)
    return true
  end
hints:
  - >-
    Three conditions must be true. The task is open. The task has a due date. That date is not after
    today.
  - >-
    Start with a guard. Return `false` if `f.completed or not f.due` is true.
  - >-
    After the guard, return `f.due <= midnight(0)`.
solution: |
  -- The start of the day, n days from now.
  local function midnight(n)
    local now = os.date("*t")
    return os.time{
      year = now.year, month = now.month,
      day = now.day + n, hour = 0,
    }
  end

  function onFilter(t, f, e)
    if f.completed or not f.due then
      return false
    end
    return f.due <= midnight(0)
  end
corners: [unreal-dates]
alsoRight:
  - |
    function onFilter(t, f, e)
      if f.completed or not f.due then return false end
      return f.due <= os.time()
    end
  - |
    function onFilter(t, f, e)
      local today = os.date("%Y-%m-%d")
      return not f.completed
        and f.due ~= nil
        and e.due <= today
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

    function onFilter(t, f, e)
      return not f.completed and f.due and f.due < midnight(0)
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
      return not f.completed and f.due and f.due <= midnight(1)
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
      return f.due and f.due <= midnight(0)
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
      return not f.completed and f.due <= midnight(0)
    end
  - |
    function onFilter(t, f, e)
      return not f.completed and f.due and e.due <= "2026-03-11"
    end
