title: Due tomorrow
task: >-
  In a new task, replace `due:tomorrow` with `due:` and tomorrow’s date. An example is
  `due:2026-03-12`. Do not change anything else. The word `tomorrow` without `due:` must stay
  the same.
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
    `midnight(1)` returns the start of tomorrow, in seconds.
  - >-
    `os.date("%Y-%m-%d", midnight(1))` returns that date as text. Write this inside `onAdd`,
    because the config runs only once.
  - >-
    Store the text in `date`. Then return the result of
    `t:gsub("due:tomorrow", "due:" .. date)`.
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
