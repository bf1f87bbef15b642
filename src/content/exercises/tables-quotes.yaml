title: The wrong key
task: >-
  This script shows no tasks. Fix the lookup. The script must show every task with priority A or
  B, open or completed. It must leave out all other tasks.
starter: |
  local wanted = {
    ["A"] = true,
    ["B"] = true,
  }

  function onFilter(t, f, e)
    local letter = f.priority
    return wanted["letter"]
  end
hints:
  - Which key does the `return` line look up? Is that key in the table?
  - '`"letter"` with quotes is a string. You need the value of the variable `letter`.'
  - Delete the quotation marks in `wanted["letter"]`.
solution: |
  local wanted = {
    ["A"] = true,
    ["B"] = true,
  }

  function onFilter(t, f, e)
    local letter = f.priority
    return wanted[letter]
  end
alsoRight:
  - |
    local wanted = {
      ["A"] = true,
      ["B"] = true,
    }

    function onFilter(t, f, e)
      return wanted[f.priority]
    end
wrong:
  - |
    local wanted = {
      ["A"] = true,
      ["B"] = true,
    }

    function onFilter(t, f, e)
      local letter = f.priority
      return wanted(letter)
    end
  - |
    local wanted = {
      ["A"] = true,
      ["B"] = true,
    }

    function onFilter(t, f, e)
      return wanted["A"]
    end
