title: Due tomorrow
task: >-
  Show only the tasks that are due tomorrow. Use the same rule for open and completed tasks. The script
  must work on any day. The helper `midnight` is already in the script.
tasks: |-
  Call the dentist due:2026-03-11
  Pick up the parcel due:2026-03-12
  Finish the slides due:2026-03-13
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
    If a task is due tomorrow, its `f.due` is exactly the start of tomorrow.
  - >-
    `midnight(0)` is the start of today. You need the start of the next day.
  - >-
    Return `f.due == midnight(1)`. You do not need a guard, because `==` with `nil` does not cause
    an error.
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
    return f.due == midnight(1)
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
      return e.due == os.date("%Y-%m-%d", midnight(1))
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
      return f.due == midnight(0)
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
      return f.due and f.due >= midnight(1)
    end
  - |
    function onFilter(t, f, e)
      return f.due == os.time() + 86400
    end
  - |
    function onFilter(t, f, e)
      return e.due == "2026-03-12"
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
      return f.due == midnight(0) + 86400
    end
