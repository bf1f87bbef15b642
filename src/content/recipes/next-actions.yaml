title: Show your next actions
theme: gtd
order: 2
summary: The tasks that you can do now. Tasks that are waiting, or that start later, are left out.
asked: >-
  next actions, GTD, getting things done, actionable, what can I do now, hide waiting, hide someday maybe, available tasks, blocked
how: >-
  A next action is a task that you can do now. The script shows a task if it is open and has a list.
  The task must not have any of the lists or tags that you chose to leave out.

  A task with a threshold date (`t:`) is left out until that day. Due dates have no effect.
chapters: [sets, dates]
code: |
  local skipLists = {{skipLists}}
  local skipTags = {{skipTags}}

  {{>midnight}}

  local today = midnight(0)

  local function hasAny(set, names)
    for _, name in ipairs(names) do
      if set[name] then return true end
    end
    return false
  end

  function onFilter(t, f, e)
    local started = not f.threshold
      or f.threshold <= today
    return started
      and not f.completed
      and next(f.lists) ~= nil
      and not hasAny(f.lists, skipLists)
      and not hasAny(f.tags, skipTags)
  end
fields:
  - { name: skipLists, label: Lists to leave out, type: lists, default: waiting }
  - { name: skipTags, label: Tags to leave out, type: tags, default: someday }
dated: true
expect:
  rows: [1, 7, 5, 6, 10, 4, 2, 12, 3, 9]
