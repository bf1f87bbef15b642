title: Two of each priority
task: Show the first two tasks of each priority, from A to Z, completed or not. Leave out the tasks
  that have no priority.
tasks: |-
  (A) Send the tax form
  (B) Call the dentist
  (A) Finish the slides
  (A) Pay the rent
  Water the plants
sort:
  - file_order
starter: |
  local count = 0

  function onFilter(t, f, e)
    count = count + 1
    return count <= 2
  end
hints:
  - You need a count for each letter. Keep them in a table outside `onFilter`, with the letter as
    the key.
  - Return `false` first if there is no priority, since `nil` cannot be a key.
  - A new letter has no count yet. With the letter in `p`, write `counts[p] = (counts[p] or 0) + 1`.
solution: |
  local counts = {}

  function onFilter(t, f, e)
    local p = f.priority
    if not p then return false end
    counts[p] = (counts[p] or 0) + 1
    return counts[p] <= 2
  end
alsoRight:
  - |
    local counts = {}

    function onFilter(t, f, e)
      local p = f.priority
      if not p then return false end
      counts[p] = (counts[p] or 0) + 1
      return counts[p] < 3
    end
wrong:
  - |
    local counts = {}

    function onFilter(t, f, e)
      local p = f.priority
      if not p then return false end
      counts[p] = (counts[p] or 0) + 1
      return counts[p] < 2
    end
  - |
    function onFilter(t, f, e)
      local counts = {}
      local p = f.priority
      if not p then return false end
      counts[p] = (counts[p] or 0) + 1
      return counts[p] <= 2
    end
  - |
    local count = 0

    function onFilter(t, f, e)
      if not f.priority then return false end
      count = count + 1
      return count <= 2
    end
