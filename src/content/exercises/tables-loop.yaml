title: Search an array
task: Finish the loop so that a task shows when its priority is one of the values in `letters`,
  completed or not. Leave out all the others, including those with no priority.
starter: |
  local letters = { "A", "C", "D" }

  function onFilter(t, f, e)
    for i, letter in ipairs(letters) do
      -- is this the priority?
    end
    return false
  end
hints:
  - Each time round, `letter` holds one value from the array. Compare it with `f.priority`.
  - '`return` ends the whole call, loop and all. So return inside the loop only when you have a
    match.'
  - In place of the comment, write `if letter == f.priority then`, followed by `return true` and
    `end`.
solution: |
  local letters = { "A", "C", "D" }

  function onFilter(t, f, e)
    for i, letter in ipairs(letters) do
      if letter == f.priority then
        return true
      end
    end
    return false
  end
alsoRight:
  - |
    local wanted = {
      ["A"] = true,
      ["C"] = true,
      ["D"] = true,
    }

    function onFilter(t, f, e)
      return wanted[f.priority]
    end
wrong:
  - |
    local letters = { "A", "C", "D" }

    function onFilter(t, f, e)
      for i, letter in ipairs(letters) do
        return letter == f.priority
      end
      return false
    end
  - |
    local letters = { "A", "C", "D" }

    function onFilter(t, f, e)
      return letters[f.priority]
    end
