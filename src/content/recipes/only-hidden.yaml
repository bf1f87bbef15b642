title: Show only hidden tasks
theme: other
order: 2
summary: 'Find the lines that h:1 keeps out of sight.'
asked: >-
  hidden tasks, h:1, reveal hidden, unhide, invisible tasks
how: >-
  The script looks for the first `h:0` or `h:1` in the line, since that is the one the app obeys,
  whereas `e.h` holds the last. “Show hidden tasks” must be ticked, or the app removes them before
  the script sees them.
chapters: [dates, troubleshooting, patterns]
code: |
  function onFilter(t, f, e)
    local line = " " .. t .. " "
    return line:match(" h:([01]) ") == "1"
  end
filter: { HIDEHIDDEN: false }
expect:
  rows: [20]
