title: Add the points
task: >-
  Write the missing code in the function `add`. If `test` counts as true, `add` must add `points` to `score`. The
  script then shows the tasks that have 3 points or more, open or completed.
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
  - >-
    `add` is inside `onFilter`, so it can change `score`. It does not need to return a result.
  - >-
    Inside `if test then`, write `score = score + points`. Do not write `local` on that line.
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
