title: 'Nothing at all'
task: >-
  This script should show the tasks on the list `errands` that are not completed, but the list
  is empty. It has three faults. Mend them.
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
    The app drops the `@` from the name of a list.
  - >-
    Compare the two places where the variable is named, letter by letter.
  - >-
    `f.completed` is `true` or `false`, never `nil`. Use `not f.completed`.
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
