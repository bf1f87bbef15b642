title: Add up the points
task: Finish `add`, so that it raises `score` by `points` when `test` counts as true. The script
  then shows the tasks with three points or more, completed or not.
tasks: |-
  (A) Finish the slides
  Call Mum @phone due:2026-03-15
  Water the plants due:2026-03-11
  Call the vet @phone
sort:
  - file_order
starter: |
  function onFilter(t, f, e)
    local score = 0

    local function add(test, points)
      -- change score here
    end

    add(f.priority == "A", 3)
    add(f.due, 2)
    add(f.lists.phone, 1)
    return score >= 3
  end
hints:
  - '`add` can see `score`, since it is nested in `onFilter`. It need not return anything.'
  - Inside `if test then`, write `score = score + points`, without `local`.
solution: |
  function onFilter(t, f, e)
    local score = 0

    local function add(test, points)
      if test then
        score = score + points
      end
    end

    add(f.priority == "A", 3)
    add(f.due, 2)
    add(f.lists.phone, 1)
    return score >= 3
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      local score = 0

      local function add(test, points)
        score = score + (test and points or 0)
      end

      add(f.priority == "A", 3)
      add(f.due, 2)
      add(f.lists.phone, 1)
      return score >= 3
    end
wrong:
  - |
    function onFilter(t, f, e)
      local score = 0

      local function add(test, points)
        if test then
          local score = score + points
        end
      end

      add(f.priority == "A", 3)
      add(f.due, 2)
      add(f.lists.phone, 1)
      return score >= 3
    end
  - |
    function onFilter(t, f, e)
      local score = 0

      local function add(test, points)
        if test then
          score = points
        end
      end

      add(f.priority == "A", 3)
      add(f.due, 2)
      add(f.lists.phone, 1)
      return score >= 3
    end
  - |
    function onFilter(t, f, e)
      local score = 0

      local function add(test, points)
        if test == true then
          score = score + points
        end
      end

      add(f.priority == "A", 3)
      add(f.due, 2)
      add(f.lists.phone, 1)
      return score >= 3
    end
