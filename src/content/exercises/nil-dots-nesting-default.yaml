title: Unranked counts as B
task: Treat a task with no priority as a B. So show priorities A and B and the tasks with none, completed or not, and leave out the rest.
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
  - For a task with no priority, `letter` is `nil`. Give it a default.
  - The default goes after `or`, on the line that makes `letter`.
  - Write `f.priority or "B"`.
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
