title: A key with a dash
task: The table `plans` gives a priority for each kind of day. This script should show the tasks
  that have the priority for a low-energy day, completed or not, and no others. Mend the lookup.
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
  - What does Lua make of a dash that is not in quotes?
  - A dot will not do for this key. Use square brackets.
  - 'Write the key just as the table does: `["low-energy"]`, straight after `plans` and with no dot.'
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
