title: Work that matters
task: >-
  This filter already has `work` ticked on the List tab, leaves out completed tasks, and is
  sorted by Priority. Keep only the tasks that have a priority, and head each with
  `Priority`, a space and its letter, such as `Priority A`.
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
    The tick boxes deal with the list. `onFilter` only has to ask about `f.priority`.
  - >-
    Once `onFilter` keeps only tasks with a priority, `onGroup` need not test for `nil`.
  - >-
    Return `f.priority ~= nil` from one, and `"Priority " .. f.priority` from the other.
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
