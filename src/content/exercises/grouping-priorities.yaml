title: Name the priorities
task: >-
  Put the tasks with priority A under the heading `Now`. Put the tasks with priority B under `Soon`.
  Put all other tasks under `Later`, including the tasks that have no priority. The tasks are
  already sorted by Priority.
sort: [by_prio]
tasks: |
  (B) Call the dentist
  Water the plants
  (A) Send the tax form
  (C) Book the train
extraTasks: ['Check plan (A) again']
starter: |
  function onGroup(t, f, e)
    return "Later"
  end
hints:
  - >-
    `f.priority` is a capital letter, or `nil`.
  - >-
    There are three headings, so use `if`, `elseif` and `else`.
  - >-
    Start with `if f.priority == "A" then return "Now"`. Then use `elseif` for priority B.
solution: |
  function onGroup(t, f, e)
    if f.priority == "A" then
      return "Now"
    elseif f.priority == "B" then
      return "Soon"
    else
      return "Later"
    end
  end
alsoRight:
  - |
    function onGroup(t, f, e)
      local names = { A = "Now", B = "Soon" }
      return names[f.priority or ""] or "Later"
    end
wrong:
  - |
    function onGroup(t, f, e)
      if f.priority == "A" then return "Now" end
      if f.priority then return "Soon" end
      return "Later"
    end
  - |
    function onGroup(t, f, e)
      if f.priority == "A" then return "Now" end
      if f.priority == "B" then return "Soon" end
    end
  - |
    function onGroup(t, f, e)
      if t:find("(A)", 1, true) then return "Now" end
      return f.priority == "B" and "Soon" or "Later"
    end
