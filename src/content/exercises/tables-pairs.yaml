title: Anything to do with Sam
task: Show a task, completed or not, when any of its extensions has exactly the value `Sam`, whatever the key. Leave out all the others. The loop has two mistakes.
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
  - Are the keys of `e` numbers? And in `with:Sam`, which half is the value?
  - The keys are strings, which `ipairs` never visits. `with` is the key and `Sam` is the value.
  - Change `ipairs` to `pairs`, and test `value == "Sam"`.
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
