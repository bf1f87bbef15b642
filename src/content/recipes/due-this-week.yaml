title: Show what is due this week
theme: upcoming
order: 2
summary: The calendar week, from Monday or from Sunday.
asked: >-
  this week, current week, weekly view, due by the end of the week, Monday to Sunday, before the weekend
how: >-
  `wday` numbers the days of the week from 1 for Sunday, which tells the script how many have
  gone. The whole week counts, so a task that you missed earlier this week still shows. Completed
  tasks and tasks without a due date are left out.
chapters: [dates]
code: |
  -- 1 is Sunday, 2 Monday, 7 Saturday.
  local firstDay = {{firstDay}}

  {{>midnight}}

  local wday = os.date("*t").wday
  local gone = (wday + 7 - firstDay) % 7
  local first = midnight(-gone)
  local last = midnight(6 - gone)

  function onFilter(t, f, e)
    if f.completed or not f.due then
      return false
    end
    return f.due >= first and f.due <= last
  end
fields:
  - {
      name: firstDay,
      label: First day of the week,
      type: choice,
      default: Monday,
      options: { Monday: 2, Sunday: 1, Saturday: 7 },
    }
sort: [by_due_date]
dated: true
expect:
  rows: [1, 4, 2, 6, 3, 12]
