title: Add a tag for shopping
task: >-
  If a new task is on the list `@errands`, add a space and `+shopping` at its end. Do not add the
  tag if the task already has it. Return every other task with no change. Your code must work
  when the datestamp is on and when it is off.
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
    Two things must be true. The task is on the list, and the task does not have the tag.
  - >-
    The condition is `f.lists.errands and not f.tags.shopping`.
  - >-
    Inside the `if`, return `t .. " +shopping"`. Below the `if`, you still need `return t`.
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
