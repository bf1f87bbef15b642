title: Two tasks of each priority
task: >-
  For each priority from A to Z, show only the first two tasks. Count both open and completed tasks.
  Leave out the tasks that have no priority.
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
  - >-
    You need one count for each priority. Make a table `counts` outside `onFilter`. Use the letter
    of the priority as the key.
  - >-
    `nil` cannot be a key. So first return `false` if the task has no priority.
  - >-
    Store the letter in `p`. For the first task with that letter, `counts[p]` is `nil`. So write `counts[p] = (counts[p] or 0) +
    1`.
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
