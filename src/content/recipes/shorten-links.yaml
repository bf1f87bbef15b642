title: Shorten links
theme: rows
order: 3
summary: Show the name of the site instead of the whole address.
how: >-
  The pattern finds each link and keeps only the part in parentheses, which is the name of the
  site. So `https://example.org/roses` reads `example.org`. The full address stays in your file.
chapters: [sorting-display]
code: |
  local link = "[a-z]+://([^/?#%s]+)%S*"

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
    row = row:gsub(link, "%1")
    return row
  end
expect:
  rows:
    - { line: 16, text: Café with Zoë on Friday }
    - { line: 15, text: Find the spare keys }
    - { line: 13, text: 'Read about pruning example.org +garden' }
    - { line: 1, text: '(A) Send the tax form @desk +money est:45' }
    - { line: 7, text: '(C) Book the train to Ghent @desk @phone +trip' }
    - { line: 8, text: 'Renew the passport @desk +trip' }
    - { line: 5, text: 'Buy seeds and compost @errands +garden' }
    - { line: 6, text: 'Pick up the parcel @errands est:15' }
    - { line: 10, text: 'Fix the garden gate @home +garden est:90' }
    - { line: 14, text: 'Learn to bake sourdough @home +someday' }
    - { line: 4, text: 'Water the plants @home rec:1w' }
    - { line: 2, text: '(B) Call the dentist @phone est:5' }
    - { line: 12, text: 'Call Mum @phone rec:+1w' }
    - { line: 11, text: 'Hear back from the plumber @waiting' }
    - { line: 3, text: '(A) Finish the slides @work +launch est:120' }
    - { line: 9, text: '(B) Review the budget @work +launch +money est:30' }
    - { line: 18, text: 'Pay the rent @desk +money' }
    - { line: 19, text: 'Order new glasses @errands' }
    - { line: 17, text: 'Return the ladder @errands +garden' }
