title: Check that the table exists
task: >-
  The table `levels` contains a table for each of the priorities A, B and C. Show a task if `show`
  is `true` in the table for its priority. The task can be open or completed. Leave out all other
  tasks, including tasks with another priority or no priority. Without your fix, Lua stops with an error for each task that does not have priority A, B or C.
starter: |
  local levels = {
    A = { name = "Now", show = true },
    B = { name = "Soon", show = false },
    C = { name = "Easy", show = true },
  }

  function onFilter(t, f, e)
    local level = levels[f.priority]
    return level.show
  end
hints:
  - What is the value of `level` for a task with no priority?
  - '`level` is `nil`, and Lua cannot look up `show` in `nil`. Check `level` first.'
  - If the left side of `and` is `nil`, Lua skips the right side. Write `level` on the left side and `level.show` on the right side.
solution: |
  local levels = {
    A = { name = "Now", show = true },
    B = { name = "Soon", show = false },
    C = { name = "Easy", show = true },
  }

  function onFilter(t, f, e)
    local level = levels[f.priority]
    return level and level.show
  end
alsoRight:
  - |
    local levels = {
      A = { name = "Now", show = true },
      B = { name = "Soon", show = false },
      C = { name = "Easy", show = true },
    }

    function onFilter(t, f, e)
      local level = levels[f.priority]
      if level == nil then
        return false
      end
      return level["show"]
    end
wrong:
  - |
    local levels = {
      A = { name = "Now", show = true },
      B = { name = "Soon", show = false },
      C = { name = "Easy", show = true },
    }

    function onFilter(t, f, e)
      return levels[f.priority]
    end
  - |
    local levels = {
      A = { name = "Now", show = true },
      B = { name = "Soon", show = false },
      C = { name = "Easy", show = true },
    }

    function onFilter(t, f, e)
      local level = levels[f.priority]
      return f.priority and level.show
    end
