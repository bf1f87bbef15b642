title: Keep finished tasks for a few days
theme: finished
order: 3
summary: All your open tasks, plus those you completed lately.
asked: >-
  keep finished tasks visible, hide old finished tasks, open and recently finished, hide finished after N days, open tasks plus finished today, finished tasks disappear
how: >-
  An open task always shows. A completed one stays for `days` days, counting the day you completed
  it as one, and then leaves the list but not your file. One without a completion date leaves at
  once. Keep “Show completed tasks” ticked, or the app removes them all before the script sees
  them.
chapters: [dates, fields]
code: |
  local days = {{days}}

  {{>midnight}}

  local first = midnight(1 - days)

  function onFilter(t, f, e)
    if not f.completed then return true end
    local done = f.completiondate
    return done ~= nil and done >= first
  end
fields:
  - { name: days, label: 'Days, including today', type: number, default: 3, min: 1, max: 365 }
dated: true
expect:
  rows: [16, 15, 13, 1, 7, 8, 5, 6, 10, 14, 4, 2, 12, 11, 3, 9, 18, 17]
