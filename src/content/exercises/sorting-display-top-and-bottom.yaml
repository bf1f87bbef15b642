title: Work on top, waiting below
task: >-
  Put the tasks on the list `work` at the top, those on `waiting` at the bottom, and all others
  in between. A task on both lists goes at the top. Treat completed tasks like any other, and
  leave ties to the Sort tab. Lua Script is already at the top of it.
  In the app, the list is out of order each time you pick the filter, until you pick it again.
sort: [by_lua]
tasks: |
  Hear from the plumber @waiting
  Water the plants @home
  Finish the slides @work
  Find the spare keys
extraTasks: ['Sweep up @workshop', 'Hear from the printer @waiting @work', 'Wash the van +work']
starter: |
  function onSort(t, f, e)
    return "2"
  end
hints:
  - >-
    Three places need three keys, such as `"1"`, `"2"` and `"3"`.
  - >-
    Test for `work` first, so that it wins for a task on both lists.
  - >-
    Return `"1"` if `f.lists.work`, then `"3"` if `f.lists.waiting`, and otherwise `"2"`.
solution: |
  function onSort(t, f, e)
    if f.lists.work then return "1" end
    if f.lists.waiting then return "3" end
    return "2"
  end
alsoRight:
  - |
    function onSort(t, f, e)
      return f.lists.work and "a" or f.lists.waiting and "z" or "m"
    end
wrong:
  - |
    function onSort(t, f, e)
      return t:find("@work") and "1" or f.lists.waiting and "3" or "2"
    end
  - |
    function onSort(t, f, e)
      return f.lists.waiting and "3" or f.lists.work and "1" or "2"
    end
  - |
    function onSort(t, f, e)
      return f.lists.work and "1" or f.lists.waiting and "2" or "3"
    end
