title: Tag the errands
task: >-
  When a new task is on the list `errands`, add a space and `+shopping` to its end, unless
  it has that tag already. Return every other line unchanged. It must work with the
  datestamp on and off.
target: config
add: ['Buy stamps @errands', 'Buy milk +shopping @errands', 'Oil the bike @home']
extraTasks:
  [
    'Buy milk +shopping @errands',
    'Order a lamp +shopping @desk',
    'Post the card @errands-town',
    'Buy a bag +shoppinglist @errands',
  ]
tasks: |
  Call Mum @phone
starter: |
  function onAdd(t, f, e)
    return t
  end
hints:
  - >-
    Two things must hold: the task is on the list, and it does not have the tag.
  - >-
    The test is `f.lists.errands and not f.tags.shopping`.
  - >-
    Inside the `if`, return `t .. " +shopping"`. Keep `return t` as the last line.
solution: |
  function onAdd(t, f, e)
    if f.lists.errands
      and not f.tags.shopping then
      return t .. " +shopping"
    end
    return t
  end
alsoRight:
  - |
    function onAdd(t, f, e)
      if f.tags.shopping or not f.lists.errands then return t end
      return t .. " +shopping"
    end
wrong:
  - |
    function onAdd(t, f, e)
      if f.lists.errands and not f.tags.shopping then
        return t .. " +shopping"
      end
    end
  - |
    function onAdd(t, f, e)
      if f.lists.errands then return t .. " +shopping" end
      return t
    end
  - |
    function onAdd(t, f, e)
      if f.lists.errands and not f.tags.shopping then
        return "+shopping " .. t
      end
      return t
    end
  - |
    function onAdd(t, f, e)
      if t:find("@errands") and not f.tags.shopping then return t .. " +shopping" end
      return t
    end
  - |
    function onAdd(t, f, e)
      if f.lists.errands and not t:find("+shopping", 1, true) then return t .. " +shopping" end
      return t
    end
