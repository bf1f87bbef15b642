title: Every task about Sam
task: >-
  The loop has two mistakes. Fix both. Show a task if any extension in `e` has exactly the value
  `Sam`. The extension can have any key. The task can be open or completed. Leave out all other
  tasks.
tasks: |
  Paint the shelf with:Sam est:40
  Borrow a drill from:Sam
  Play tennis with:Alex
  Buy Sam a card
extraTasks:
  - Have lunch with:Samira
  - Wrap the gift to:Sam est:5 room:hall
  - Book seats who:Sam est:5 cost:30
starter: |
  function onFilter(t, f, e)
    for key, value in ipairs(e) do
      if key == "Sam" then
        return true
      end
    end
    return false
  end
hints:
  - Are the keys of `e` numbers? In `with:Sam`, which part is the value?
  - The keys of `e` are strings, and `ipairs` uses only number keys. In `with:Sam`, the key is `with` and the value is `Sam`.
  - Change `ipairs` to `pairs`. Then change the condition to `value == "Sam"`.
solution: |
  function onFilter(t, f, e)
    for key, value in pairs(e) do
      if value == "Sam" then
        return true
      end
    end
    return false
  end
alsoRight:
  - |
    function onFilter(t, f, e)
      local found = false
      for k in pairs(e) do
        if e[k] == "Sam" then found = true end
      end
      return found
    end
wrong:
  - |
    function onFilter(t, f, e)
      for key, value in ipairs(e) do
        if value == "Sam" then
          return true
        end
      end
      return false
    end
  - |
    function onFilter(t, f, e)
      for key, value in pairs(e) do
        if key == "Sam" then
          return true
        end
      end
      return false
    end
  - |
    function onFilter(t, f, e)
      return e.with == "Sam" or e.from == "Sam"
    end
  - |
    function onFilter(t, f, e)
      return t:find(":Sam")
    end
  - |
    function onFilter(t, f, e)
      for key, value in pairs(e) do
        return value == "Sam"
      end
    end
