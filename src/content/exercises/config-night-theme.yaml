title: Black at night
task: >-
  Use the theme `black` from 22:00 until just before 07:00, and `light_darkactionbar` for
  the rest of the day.
target: config
starter: |
  function theme()
    local hour = os.date("*t").hour
    return "light_darkactionbar"
  end
hints:
  - >-
    `hour` runs from 0 to 23, so the night has two parts: before midnight and after it.
  - >-
    No hour is both 22 or more and less than 7. Join the two tests with `or`.
  - >-
    Return `"black"` if `hour >= 22 or hour < 7`.
solution: |
  function theme()
    local hour = os.date("*t").hour
    if hour >= 22 or hour < 7 then
      return "black"
    end
    return "light_darkactionbar"
  end
alsoRight:
  - |
    function theme()
      local hour = os.date("*t").hour
      if hour >= 7 and hour < 22 then return "light_darkactionbar" end
      return "black"
    end
wrong:
  - |
    function theme()
      local hour = os.date("*t").hour
      return hour >= 22 and "black" or "light_darkactionbar"
    end
  - |
    function theme()
      local hour = os.date("*t").hour
      return hour >= 22 and hour < 7 and "black" or "light_darkactionbar"
    end
