title: A table of priorities
task: Change the table so that the script shows the tasks with priority B, C or D, completed or not.
  Leave out all the others, including those with no priority.
starter: |
  local wanted = {
    ["A"] = true,
  }

  function onFilter(t, f, e)
    return wanted[f.priority]
  end
hints:
  - The function is fine as it is. It shows a task when its priority is a key of `wanted`.
  - You need three entries, and none for A.
  - Change `"A"` to `"B"`, then add two more lines like it. Keep the comma after each.
solution: |
  local wanted = {
    ["B"] = true,
    ["C"] = true,
    ["D"] = true,
  }

  function onFilter(t, f, e)
    return wanted[f.priority]
  end
alsoRight:
  - |
    local wanted = {}
    wanted["B"] = true
    wanted["C"] = true
    wanted["D"] = true

    function onFilter(t, f, e)
      return wanted[f.priority]
    end
wrong:
  - |
    local wanted = {
      ["A"] = true,
      ["B"] = true,
      ["C"] = true,
      ["D"] = true,
    }

    function onFilter(t, f, e)
      return wanted[f.priority]
    end
  - |
    local wanted = {
      ["B"] = true,
      ["C"] = true,
    }

    function onFilter(t, f, e)
      return wanted[f.priority]
    end
  - |
    local wanted = { "B", "C", "D" }

    function onFilter(t, f, e)
      return wanted[f.priority]
    end
