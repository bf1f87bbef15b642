title: The month of the threshold date
task: >-
  Use the month and year of the threshold date as the heading, such as `April 2026`. Do this even if
  the day does not exist: `t:2026-02-30` gets `February 2026`. If a task has no `t:` with a date in
  this form, put the task under `Any time`. The tasks are already sorted by Threshold Date.
sort: [by_threshold_date]
tasks: |
  Renew the passport t:2026-04-01
  Find the spare keys
  Sow the beans t:2026-03-20
  Call the dentist due:2026-03-11
extraTasks:
  ['Prune the roses t:2026-02-30', 'Join the choir start:2026-05-01', 'Paint the shed t:soon']
starter: |
  local months = {
    "January", "February", "March", "April",
    "May", "June", "July", "August",
    "September", "October", "November",
    "December",
  }

  -- "2026-03-11" becomes "March 2026".
  local function monthOf(date)
    local month = date:sub(6, 7)
    local name = months[tonumber(month)]
    local year = date:sub(1, 4)
    return (name or month) .. " " .. year
  end

  function onGroup(t, f, e)
    return "Any time"
  end
hints:
  - >-
    `monthOf` needs the date as text. Get the date in the same way as `dueText`, but write `t:`
    instead of `due:`.
  - >-
    The pattern needs a space before `t:`. Without the space, the pattern also matches the end of
    `start:`.
  - >-
    Call `match` for the text `" " .. t .. " "`, with the pattern `" t:(%d%d%d%d%-%d%d%-%d%d) "`. If
    the result is `nil`, return `"Any time"`. If not, call `monthOf` with the result.
solution: |
  local months = {
    "January", "February", "March", "April",
    "May", "June", "July", "August",
    "September", "October", "November",
    "December",
  }

  -- "2026-03-11" becomes "March 2026".
  local function monthOf(date)
    local month = date:sub(6, 7)
    local name = months[tonumber(month)]
    local year = date:sub(1, 4)
    return (name or month) .. " " .. year
  end

  function onGroup(t, f, e)
    local line = " " .. t .. " "
    local date = line:match(
      " t:(%d%d%d%d%-%d%d%-%d%d) ")
    if not date then return "Any time" end
    return monthOf(date)
  end
alsoRight:
  - |
    function onGroup(t, f, e)
      local y, m = (e.t or ""):match("^(%d+)%-(%d+)%-%d+$")
      if not y then return "Any time" end
      return os.date("%B %Y", os.time{year = tonumber(y), month = tonumber(m), day = 1})
    end
wrong:
  - |
    function onGroup(t, f, e)
      return os.date("%B %Y", f.threshold) or "Any time"
    end
  - |
    function onGroup(t, f, e)
      return f.threshold and os.date("%B %Y", f.threshold) or "Any time"
    end
  - |
    local months = {
      "January", "February", "March", "April",
      "May", "June", "July", "August",
      "September", "October", "November",
      "December",
    }

    -- "2026-03-11" becomes "March 2026".
    local function monthOf(date)
      local month = date:sub(6, 7)
      local name = months[tonumber(month)]
      local year = date:sub(1, 4)
      return (name or month) .. " " .. year
    end

    function onGroup(t, f, e)
      return e.t and monthOf(e.t) or "Any time"
    end
  - |
    local months = {
      "January", "February", "March", "April",
      "May", "June", "July", "August",
      "September", "October", "November",
      "December",
    }

    -- "2026-03-11" becomes "March 2026".
    local function monthOf(date)
      local month = date:sub(6, 7)
      local name = months[tonumber(month)]
      local year = date:sub(1, 4)
      return (name or month) .. " " .. year
    end

    function onGroup(t, f, e)
      local date = t:match("t:(%d%d%d%d%-%d%d%-%d%d)")
      return date and monthOf(date) or "Any time"
    end
