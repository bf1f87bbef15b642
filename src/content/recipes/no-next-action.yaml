title: Find tags without a next action
theme: gtd
order: 6
summary: Shows the open tasks of each tag that has no next action. This helps you to find projects that have stopped.
asked: >-
  tags without a next action, stalled tags, stuck tags, tag with no next step, weekly review
how: >-
  A next action is an open task on the list that you choose, such as `@next`. If you use one tag for
  each project, this recipe finds the projects that have no next action.

  A script gets only one task at a time. So this recipe also needs code in the Lua config. That code
  stores the open tasks while the app sorts them.

  The script reads the stored tasks. If a tag has a next action, the script puts the tag in the
  table `active`. Then it shows each open task that has a tag that is not in `active`.

  Lua Script must be at the top of the Sort tab. The most urgent tasks come first.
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
