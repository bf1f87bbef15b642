title: The wrong key
task: This script should show the tasks with priority A or B, completed or not, and no others. It
  shows nothing. Mend the lookup.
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
  - '`"letter"` in quotes is the word itself. You want what the variable holds.'
  - Take the quotes out of `wanted["letter"]`.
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
