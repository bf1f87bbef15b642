title: A table of priorities
task: >-
  Change the table `wanted`. The script must show every task with priority B, C or D, open or
  completed. Leave out all other tasks, including tasks with no priority.
starter: |
  local wanted = {
    ["A"] = true,
  }

  function onFilter(t, f, e)
    return wanted[f.priority]
  end
hints:
  - You do not need to change the function. It shows a task if the priority is a key in `wanted`.
  - The table needs three entries. It must not have an entry for `"A"`.
  - Change `"A"` to `"B"`. Then add the same kind of line for `"C"` and for `"D"`. Write a comma after each entry.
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
