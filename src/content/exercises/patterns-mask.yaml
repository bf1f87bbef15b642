title: Replace long numbers
task: >-
  Return `f.text` for each task, but replace the long numbers. A long number is four or more digits that are next to each other. Replace each long number with exactly four stars: `****`. Do not change shorter
  numbers.
tasks: |-
  Open locker 12 with 4471
  Quote 880213 to the bank @phone
  Buy 100 stamps
sort:
  - file_order
starter: |
  function onDisplay(t, f, e)
    local text = f.text
    return text
  end
hints:
  - >-
    `{4}` does not work in Lua. Write `%d` four times, and put `+` after the last one.
  - >-
    Store the result: `text = text:gsub(…)`.
  - >-
    The pattern is `"%d%d%d%d+"`.
solution: |
  function onDisplay(t, f, e)
    local text = f.text
    text = text:gsub("%d%d%d%d+", "****")
    return text
  end
extraTasks:
  - Change 1234 to 98765
  - 4471 opens it
  - Quote 123456789012
  - Use 0042, then go
alsoRight:
  - |
    function onDisplay(t, f, e)
      return (f.text:gsub("%d+", function(n)
        if #n >= 4 then return "****" end
      end))
    end
wrong:
  - |
    function onDisplay(t, f, e)
      local text = f.text
      text = text:gsub("%d+", "****")
      return text
    end
  - |
    function onDisplay(t, f, e)
      local text = f.text
      text = text:gsub("%d%d%d%d", "****")
      return text
    end
  - |
    function onDisplay(t, f, e)
      local text = f.text
      text = text:gsub("%d%d%d+", "****")
      return text
    end
  - |
    function onDisplay(t, f, e)
      local text = f.text
      text = text:gsub("%d%d%d%d+", "****", 1)
      return text
    end
  - |
    function onDisplay(t, f, e)
      f.text:gsub("%d%d%d%d+", "****")
      return f.text
    end
  - |
    function onDisplay(t, f, e)
      return (f.text:gsub("%d%d%d%d%S*", "****"))
    end
