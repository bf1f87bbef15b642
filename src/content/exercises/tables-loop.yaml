title: Search an array
task: >-
  Write the missing code inside the loop. Show a task if its priority is in the array `letters`. The task can be open or completed. Leave out all other tasks, including tasks with no priority.
starter: |
  local letters = { "A", "C", "D" }

  function onFilter(t, f, e)
    for i, letter in ipairs(letters) do
      -- compare with the priority here
    end
    return false
  end
hints:
  - Each time the loop runs, `letter` is one value from the array. Compare `letter` with `f.priority`.
  - '`return` stops the loop and the whole function. So use `return` inside the loop only if the letter is equal to the priority.'
  - Replace the comment with three lines. The first line is `if letter == f.priority then`. The second is `return true`. The third is `end`.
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
