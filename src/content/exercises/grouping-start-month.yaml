title: The month it starts
task: >-
  Head each task with the month and year of its threshold date, such as `April 2026`. A slip
  such as `t:2026-02-30` goes under its month too. Tasks with no `t:` that is shaped like a
  date go under `Any time`. The list is already sorted by Threshold Date.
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
    `monthOf` needs the date as text. Pick it out of the line as `dueText` does, with `t:` in
    place of `due:`.
  - >-
    Keep the space in front of `t:`, or the pattern also matches the end of `start:`.
  - >-
    Match `" t:(%d%d%d%d%-%d%d%-%d%d) "` in `" " .. t .. " "`. Return `"Any time"` if that
    gives `nil`, and otherwise hand it to `monthOf`.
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
