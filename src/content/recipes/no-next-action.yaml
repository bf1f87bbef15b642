title: Find projects without a next action
theme: gtd
order: 6
summary: The open tasks of each tag that has no open task on your list of next actions.
asked: >-
  tags without a next action, stalled tags, stuck tags, tag with no next step, weekly review
how: >-
  A script gets one task at a time, so the block in the Lua config notes the open tasks while the
  app sorts. The script reads those notes, and puts each tag that has a next action in `active`.
  It shows a task that has any other tag. Lua Script must be first on the Sort tab, and the most
  urgent tasks come first.
chapters: [config, sets, tables]
tasks: |
  Call the plumber @next +bath
  Choose the tiles +bath
  Plan the route +trip
  x 2026-03-09 Buy a map @next +trip
  Fix the gate @home +garden
  Call Mum @phone
code: |
  local list = {{list}}

  {{>guide}}

  -- The tags that have a next action.
  local active = {}
  local notes = guide and guide.takeNotes()
  for _, task in ipairs(notes or {}) do
    if task.f.lists[list] then
      for tag in pairs(task.f.tags) do
        active[tag] = true
      end
    end
  end

  function onFilter(t, f, e)
    if f.completed or f.lists[list] then
      return false
    end
    for tag in pairs(f.tags) do
      if not active[tag] then
        return true
      end
    end
    return false
  end
fields:
  - { name: list, label: List of next actions, type: list, default: next }
sort: [by_lua]
expect:
  rows: [3, 5]
