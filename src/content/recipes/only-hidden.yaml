title: Show only hidden tasks
theme: other
order: 2
summary: Finds the tasks with `h:1`, which the app usually does not show.
asked: >-
  hidden tasks, h:1, reveal hidden, unhide, invisible tasks
how: >-
  If a task has `h:0` or `h:1` more than once, the app uses the first one. But `e.h` contains the
  last one. So the script does not use `e.h`. It searches the task for the first one.

  “Show hidden tasks” must be ticked. If it is not, the app leaves out hidden tasks before it calls
  `onFilter`.
chapters: [dates, troubleshooting, patterns]
code: |
  function onFilter(t, f, e)
    local line = " " .. t .. " "
    return line:match(" h:([01]) ") == "1"
  end
filter: { HIDEHIDDEN: false }
expect:
  rows: [20]
