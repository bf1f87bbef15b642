title: Type a day of the week as the due date
theme: adding
order: 6
summary: When you save a new task, `due:friday` or `due:monthend` becomes a real date.
asked: >-
  natural language dates, type a weekday, due:friday, due:monthend, due:monday, day names, Friday, Tuesday, Wednesday, Thursday, Saturday, end of the month, convert a weekday to a date
how: >-
  `due:friday` means the next Friday after today. If you type it on a Friday, the task is due in 7
  days.

  `due:monthend` means the last day of this month. The script uses day 0 of the next month. For
  example, 0 April is 31 March.

  This recipe also changes `due:today` and `due:tomorrow`.
chapters: [config, dates, patterns]
target: config
code: |
  local days = { today = 0, tomorrow = 1 }
  local weekdays = {
    sunday = 1, monday = 2, tuesday = 3,
    wednesday = 4, thursday = 5,
    friday = 6, saturday = 7,
  }

  {{>midnight}}

  -- Returns the day that a name means.
  -- Returns nil for an unknown name.
  local function dayOf(name)
    local now = os.date("*t")
    if days[name] then
      return midnight(days[name])
    elseif weekdays[name] then
      local n = weekdays[name] - now.wday
      if n <= 0 then n = n + 7 end
      return midnight(n)
    elseif name == "monthend" then
      return os.time{
        year = now.year,
        month = now.month + 1, day = 0,
      }
    end
    return nil
  end

  local function expand(word)
    local lower = word:lower()
    local name = lower:match("^due:(.+)")
    local day = name and dayOf(name)
    if not day then return word end
    return os.date("due:%Y-%m-%d", day)
  end

  function onAdd(t, f, e)
    local line = t:gsub("%S+", expand)
    return line
  end
add:
  - 'Post the letter due:friday'
  - 'Put the bins out due:Wednesday @home'
  - 'Read the meter due:monthend'
dated: true
expect:
  added:
    - '2026-03-11 Post the letter due:2026-03-13'
    - '2026-03-11 Put the bins out due:2026-03-18 @home'
    - '2026-03-11 Read the meter due:2026-03-31'
