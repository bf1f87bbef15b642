title: Due tomorrow
task: >-
  Replace `due:tomorrow` in a new task with `due:` and tomorrow’s date, such as
  `due:2026-03-12`. Leave everything else as it is, including the plain word “tomorrow”.
target: config
tasks: |
  Call Mum @phone
add: ['Buy stamps due:tomorrow', 'Pack for tomorrow']
extraTasks: ['Buy stamps due:tomorrow @errands', 'Pack for tomorrow', 'Sow the beans t:tomorrow']
starter: |
  -- The start of the day, n days from now.
  local function midnight(n)
    local now = os.date("*t")
    return os.time{
      year = now.year, month = now.month,
      day = now.day + n, hour = 0,
    }
  end

  function onAdd(t, f, e)
    return t
  end
hints:
  - >-
    `midnight(1)` is the start of tomorrow, in seconds.
  - >-
    `os.date("%Y-%m-%d", midnight(1))` turns it into text. Do that inside `onAdd`, because the
    config runs only once.
  - >-
    Keep that in `date`, and return what `t:gsub("due:tomorrow", "due:" .. date)` gives.
solution: |
  -- The start of the day, n days from now.
  local function midnight(n)
    local now = os.date("*t")
    return os.time{
      year = now.year, month = now.month,
      day = now.day + n, hour = 0,
    }
  end

  function onAdd(t, f, e)
    local date = os.date("%Y-%m-%d",
      midnight(1))
    local line = t:gsub("due:tomorrow",
      "due:" .. date)
    return line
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

    function onAdd(t, f, e)
      if e.due ~= "tomorrow" then return t end
      return t:gsub("due:tomorrow", os.date("due:%Y-%m-%d", midnight(1)))
    end
wrong:
  - |
    function onAdd(t, f, e)
      return (t:gsub("due:tomorrow", os.date("due:%Y-%m-%d")))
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

    function onAdd(t, f, e)
      return (t:gsub("tomorrow", os.date("%Y-%m-%d", midnight(1))))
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

    function onAdd(t, f, e)
      t:gsub("due:tomorrow", os.date("due:%Y-%m-%d", midnight(1)))
      return t
    end
