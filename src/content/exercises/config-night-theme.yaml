title: Black at night
task: >-
  Use the theme `black` from 23:00 until just before 07:00, and `light_darkactionbar` for
  the rest of the day.
target: config
tasks: |
  Call Mum @phone
starter: |
  function theme()
    local hour = os.date("*t").hour
    return "light_darkactionbar"
  end
hints:
  - >-
    `hour` runs from 0 to 23, so the night has two parts: before midnight and after it.
  - >-
    No hour is both 23 and less than 7. Join the two tests with `or`.
  - >-
    Return `"black"` if `hour >= 23 or hour < 7`.
solution: |
  function theme()
    local hour = os.date("*t").hour
    if hour >= 23 or hour < 7 then
      return "black"
    end
    return "light_darkactionbar"
  end
alsoRight:
  - |
    function theme()
      local hour = os.date("*t").hour
      if hour >= 7 and hour < 23 then return "light_darkactionbar" end
      return "black"
    end
wrong:
  - |
    function theme()
      local hour = os.date("*t").hour
      return hour >= 23 and "black" or "light_darkactionbar"
    end
  - |
    function theme()
      local hour = os.date("*t").hour
      return hour >= 23 and hour < 7 and "black" or "light_darkactionbar"
    end
  - |
    function theme()
      local hour = os.date("*t").hour
      return (hour > 23 or hour < 7) and "black" or "light_darkactionbar"
    end
  - |
    function theme()
      local hour = os.date("*t").hour
      return (hour >= 23 or hour < 6) and "black" or "light_darkactionbar"
    end
