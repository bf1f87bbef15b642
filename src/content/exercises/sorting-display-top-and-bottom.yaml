title: Work first, waiting last
task: >-
  If a task is on the list `@work`, show it at the top. If a task is on the list `@waiting`, show it at the bottom. Put all other tasks in the middle. A task on both lists goes at the top. Give all
  tasks in one group the same key. Use the same rules for open and completed tasks. Lua Script is already
  at the top of the Sort tab.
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
    There are three groups, so you need three keys. Use `"1"`, `"2"` and `"3"`.
  - >-
    Check for `@work` first. Then a task on both lists gets the key for `@work`.
  - >-
    If `f.lists.work` is true, return `"1"`. If `f.lists.waiting` is true, return `"3"`. In the
    last line, return `"2"`.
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
