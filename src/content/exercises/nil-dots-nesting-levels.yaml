title: Look before you look inside
task: Show a task, completed or not, when its priority has an entry in `levels` whose `show` is
  `true`. Leave out all the others, including tasks with no priority or one that is not in the table. At
  the moment those cause an error.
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
  - What is `level` for a task with no priority?
  - It is `nil`, and you cannot look up `show` in `nil`. Check `level` first.
  - '`and` stops when its left side is `nil`. Put `level` on its left and `level.show` on its right.'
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
