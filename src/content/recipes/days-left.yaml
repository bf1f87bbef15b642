title: Show the days until the due date
theme: rows
order: 5
summary: Adds a text such as `2d left` to the end of each row.
asked: >-
  countdown, days remaining, days until due, relative due date, how long until the deadline, time left, due in N days
how: >-
  `daysUntil` finds the seconds from the start of today to the due date. It divides them by 86400,
  the number of seconds in a day. For example, 172800 / 86400 = 2 days.

  Then it rounds the result to a whole number. This is needed because a day has 23 or 25 hours when
  the clocks change for summer or winter.

  The script adds nothing to completed tasks, or to tasks without a due date.
chapters: [dates, sorting-display]
code: |
  local left = {{left}}
  local late = {{late}}
  local today = {{today}}
  local omit = {
    lists = {{rowLists}},
    tags = {{rowTags}},
    dates = {{rowDates}},
  }

  {{>usual}}

  {{>midnight}}

  {{>daysUntil}}

  local function countdown(due)
    local days = daysUntil(due)
    if days == 0 then return today end
    local word = days > 0 and left or late
    return math.abs(days) .. "d " .. word
  end

  function onDisplay(t, f, e)
    local row = usual(t, f)
    if f.completed or not f.due then
      return row
    end
    local note = countdown(f.due)
    return row .. " (" .. note .. ")"
  end
fields:
  - { name: left, label: Word for tasks that are due later, type: text, default: left }
  - { name: late, label: Word for overdue tasks, type: text, default: late }
  - { name: today, label: Word for tasks that are due today, type: text, default: today }
  - name: rowLists
    label: Lists in the row
    type: choice
    default: Shown
    options: { Shown: 'false', Hidden: 'true' }
  - name: rowTags
    label: Tags in the row
    type: choice
    default: Shown
    options: { Shown: 'false', Hidden: 'true' }
  - name: rowDates
    label: Where dates are shown
    type: choice
    default: Under the row
    options: { Under the row: 'true', In the row: 'false' }
dated: true
expect:
  rows:
    - { line: 16, text: Café with Zoë on Friday }
    - { line: 15, text: Find the spare keys }
    - { line: 13, text: 'Read about pruning https://example.org/roses +garden' }
    - { line: 1, text: '(A) Send the tax form @desk +money est:45 (1d late)' }
    - { line: 7, text: '(C) Book the train to Ghent @desk @phone +trip (9d left)' }
    - { line: 8, text: 'Renew the passport @desk +trip (50d left)' }
    - { line: 5, text: 'Buy seeds and compost @errands +garden' }
    - { line: 6, text: 'Pick up the parcel @errands est:15 (1d left)' }
    - { line: 10, text: 'Fix the garden gate @home +garden est:90' }
    - { line: 14, text: 'Learn to bake sourdough @home +someday' }
    - { line: 4, text: 'Water the plants @home rec:1w (today)' }
    - { line: 2, text: '(B) Call the dentist @phone est:5 (today)' }
    - { line: 12, text: 'Call Mum @phone rec:+1w (4d left)' }
    - { line: 11, text: 'Hear back from the plumber @waiting (5d late)' }
    - { line: 3, text: '(A) Finish the slides @work +launch est:120 (2d left)' }
    - { line: 9, text: '(B) Review the budget @work +launch +money est:30 (5d left)' }
    - { line: 18, text: 'Pay the rent @desk +money' }
    - { line: 19, text: 'Order new glasses @errands' }
    - { line: 17, text: 'Return the ladder @errands +garden' }
