title: Show your next actions
theme: gtd
order: 2
summary: 'What you can do now: nothing waiting, parked or not yet started.'
asked: >-
  next actions, GTD, getting things done, actionable, what can I do now, hide waiting, hide someday maybe, available tasks, blocked
how: >-
  A next action is an open task that is on a list and has none of the lists or tags that you skip.
  If it has a threshold date (`t:`), it shows from that day on. Due dates make no difference.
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
  - { name: skipLists, label: Lists to skip, type: lists, default: waiting }
  - { name: skipTags, label: Tags to skip, type: tags, default: someday }
dated: true
expect:
  rows: [1, 7, 5, 6, 10, 4, 2, 12, 3, 9]
