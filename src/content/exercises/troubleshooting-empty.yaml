title: No tasks
task: >-
  This script should show the open tasks on the list `@errands`. But the task list is empty. The
  script has three mistakes. Fix them.
sort: [file_order]
tasks: |-
  Pick up the parcel @errands
  x 2026-03-10 Return the ladder @errands
  Water the plants @home
extraTasks:
  - 'Post the letter @errands2'
  - 'Plan the route +errands'
starter: |
  function onFilter(t, f, e)
    local isErrand = f.lists["@errands"]
    if iserrand then
      return f.completed == nil
    end
  end
hints:
  - >-
    In `f.lists`, the name of a list has no `@`.
  - >-
    The name of the variable is written twice. Compare the two names, letter by letter.
  - >-
    `f.completed` is `true` or `false`. It is never `nil`. Use `not f.completed`.
solution: |
  function onFilter(t, f, e)
    local isErrand = f.lists["errands"]
    if isErrand then
      return not f.completed
    end
    return false
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      local isErrand = f.lists["errands"]
      if isErrand then
        return f.completed == false
      end
    end
wrong:
  - |
    function onFilter(t, f, e)
      return t:find("@errands") and not f.completed
    end
  - |
    function onFilter(t, f, e)
      return f.lists.errands
    end
  - |
    function onFilter(t, f, e)
      return f.tags.errands and not f.completed
    end
