title: Show what is due this week
theme: upcoming
order: 2
summary: The open tasks that are due in this calendar week. You choose the first day of the week.
asked: >-
  this week, current week, weekly view, due by the end of the week, Monday to Sunday, before the weekend
how: >-
  `wday` is the day of the week as a number. Sunday is 1, and Saturday is 7. The script uses it to
  count the days since the week started.

  For example, on a Wednesday `wday` is 4. If your week starts on Monday, `firstDay` is 2. So the
  week started 4 − 2 = 2 days ago.

  The script uses the whole week. So an open task that was due earlier in this week is also shown.
  Completed tasks and tasks without a due date are left out.
chapters: [dates]
code: |
  -- 1 is Sunday, 2 is Monday, and 7 is
  -- Saturday.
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
