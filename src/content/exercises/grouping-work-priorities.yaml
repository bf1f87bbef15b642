title: Priorities on one list
task: >-
  In this filter, `work` is already ticked on the List tab. The filter also leaves out completed
  tasks, and sorts by Priority. Show only the tasks that have a priority. Make a heading such as
  `Priority A` for each task. The heading is `Priority`, then a space, then the letter.
sort: [by_prio]
filter: { CONTEXTS: work, HIDECOMPLETED: true }
tasks: |
  (B) Review the budget @work
  Tidy the desk @work
  (A) Finish the slides @work
  (A) Call Mum @phone
extraTasks: ['Check plan (B) again @work', '(D) File the receipts @work']
starter: |
  function onFilter(t, f, e)
    return true
  end

  function onGroup(t, f, e)
    return "Work"
  end
hints:
  - >-
    The List tab already leaves out the tasks that are not on `@work`. So `onFilter` only needs to
    check `f.priority`.
  - >-
    If `onFilter` leaves out the tasks that have no priority, `onGroup` does not need a guard.
  - >-
    In `onFilter`, return `f.priority ~= nil`. In `onGroup`, return `"Priority " .. f.priority`.
solution: |
  function onFilter(t, f, e)
    return f.priority ~= nil
  end

  function onGroup(t, f, e)
    return "Priority " .. f.priority
  end
alsoRight:
  - |
    function onFilter(t, f, e) return f.priority end
    function onGroup(t, f, e) return "Priority " .. (f.priority or "") end
wrong:
  - |
    function onFilter(t, f, e) return true end
    function onGroup(t, f, e) return "Priority " .. f.priority end
  - |
    function onFilter(t, f, e) return t:find("%(%u%)") end
    function onGroup(t, f, e) return "Priority " .. f.priority end
  - |
    function onFilter(t, f, e) return f.priority and f.priority <= "C" end
    function onGroup(t, f, e) return "Priority " .. f.priority end
