title: A key with a dash
task: >-
  The table `plans` has a priority for each kind of day. The script must use the priority that has
  the key `"low-energy"`. It must show every task with that priority, open or completed, and leave
  out all other tasks. Fix the lookup.
starter: |
  local plans = {
    ["low-energy"] = "C",
    ["full-steam"] = "A",
  }

  function onFilter(t, f, e)
    local letter = plans.low-energy
    return f.priority == letter
  end
hints:
  - What does a dash mean in Lua when it is not between quotes?
  - You cannot use a dot for this key. Use square brackets and quotes.
  - Change `plans.low-energy` to `plans["low-energy"]`.
solution: |
  local plans = {
    ["low-energy"] = "C",
    ["full-steam"] = "A",
  }

  function onFilter(t, f, e)
    local letter = plans["low-energy"]
    return f.priority == letter
  end
alsoRight:
  - |
    local plans = {
      ["low-energy"] = "C",
      ["full-steam"] = "A",
    }

    function onFilter(t, f, e)
      return f["priority"]
        == plans["low-energy"]
    end
wrong:
  - |
    local plans = {
      ["low-energy"] = "C",
      ["full-steam"] = "A",
    }

    function onFilter(t, f, e)
      local letter = plans[low-energy]
      return f.priority == letter
    end
  - |
    local plans = {
      ["low-energy"] = "C",
      ["full-steam"] = "A",
    }

    function onFilter(t, f, e)
      local letter = plans.lowenergy
      return f.priority == letter
    end
