title: Black at night
task: >-
  Use the theme `black` from 23:00 to 06:59. Use `light_darkactionbar` from 07:00 to 22:59.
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
    `hour` is from 0 to 23. So the night has two parts: before midnight and after midnight.
  - >-
    An hour cannot be both 23 and less than 7. So write `or` between the two conditions.
  - >-
    If `hour >= 23 or hour < 7` is true, return `"black"`.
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
