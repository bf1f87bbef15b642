title: Use B as the default
task: >-
  Use B as the default for a task with no priority. The script must show tasks with priority A,
  priority B or no priority. These tasks can be open or completed. Leave out all other tasks.
tasks: |
  (A) Pay the gas bill
  (C) Sort the photos
  Sweep the yard
starter: |
  local wanted = {
    ["A"] = true,
    ["B"] = true,
  }

  function onFilter(t, f, e)
    local letter = f.priority
    return wanted[letter]
  end
hints:
  - For a task with no priority, `letter` is `nil`. Give `letter` a default.
  - Change the line that starts with `local letter`. Add `or` and the default at the end of that line.
  - Write `local letter = f.priority or "B"`.
solution: |
  local wanted = {
    ["A"] = true,
    ["B"] = true,
  }

  function onFilter(t, f, e)
    local letter = f.priority or "B"
    return wanted[letter]
  end
alsoRight:
  - |
    local wanted = {
      ["A"] = true,
      ["B"] = true,
    }

    function onFilter(t, f, e)
      return f.priority == nil or wanted[f.priority]
    end
wrong:
  - |
    local wanted = {
      ["A"] = true,
      ["B"] = true,
    }

    function onFilter(t, f, e)
      local letter = "B" or f.priority
      return wanted[letter]
    end
  - |
    local wanted = {
      ["A"] = true,
      ["B"] = true,
    }

    function onFilter(t, f, e)
      local letter = f.priority and "B"
      return wanted[letter]
    end
  - |
    local wanted = {
      ["A"] = true,
      ["B"] = true,
    }

    function onFilter(t, f, e)
      return wanted[f.priority] or "B"
    end
