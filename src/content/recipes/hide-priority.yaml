title: Hide the priority
theme: rows
order: 2
summary: Rows without (A) in front, still sorted by it.
how: >-
  When a row starts with a priority, `sub(5)` keeps everything past the `(A)` and its space. The
  priority stays in your file, so sorting and filtering by it work as before.
chapters: [sorting-display]
code: |
  -- t is the whole line. This drops the
  -- parts that the app leaves out of a row.
  local function usual(t, f, e)
    local function drop(has, pattern)
      if not has then return end
      t = t:gsub(pattern, "", 1)
    end
    drop(f.completed, "^x ")
    drop(f.completiondate, "^%S+ ")
    drop(f.createdate, "%d+%-%d+%-%d+ ")
    drop(f.due, " due:%d%S+")
    drop(f.threshold, " t:%d%S+")
    drop(e.uuid, " uuid:%S+")
    return t
  end

  function onDisplay(t, f, e)
    local row = usual(t, f, e)
    if row:find("^%([A-Z]%) ") then
      return row:sub(5)
    end
    return row
  end
expect:
  rows:
    - { line: 16, text: Café with Zoë on Friday }
    - { line: 15, text: Find the spare keys }
    - { line: 13, text: 'Read about pruning https://example.org/roses +garden' }
    - { line: 1, text: 'Send the tax form @desk +money est:45' }
    - { line: 7, text: 'Book the train to Ghent @desk @phone +trip' }
    - { line: 8, text: 'Renew the passport @desk +trip' }
    - { line: 5, text: 'Buy seeds and compost @errands +garden' }
    - { line: 6, text: 'Pick up the parcel @errands est:15' }
    - { line: 10, text: 'Fix the garden gate @home +garden est:90' }
    - { line: 14, text: 'Learn to bake sourdough @home +someday' }
    - { line: 4, text: 'Water the plants @home rec:1w' }
    - { line: 2, text: 'Call the dentist @phone est:5' }
    - { line: 12, text: 'Call Mum @phone rec:+1w' }
    - { line: 11, text: 'Hear back from the plumber @waiting' }
    - { line: 3, text: 'Finish the slides @work +launch est:120' }
    - { line: 9, text: 'Review the budget @work +launch +money est:30' }
    - { line: 18, text: 'Pay the rent @desk +money' }
    - { line: 19, text: 'Order new glasses @errands' }
    - { line: 17, text: 'Return the ladder @errands +garden' }
