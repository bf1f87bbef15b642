title: 'Hide key:value from the rows'
theme: rows
order: 1
summary: 'Keep est:45 and the like in the file, but off the screen.'
how: >-
  The row is rebuilt word by word, without the `key:value` words whose key you name. Name no keys
  to hide them all; links and times such as `10:30` then stay. Only the screen changes, never your
  file.
chapters: [sorting-display, dates]
code: |
  local keys = {{keys}}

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

  local function unwanted(word, e)
    local key = word:match("^(.+):.")
    if not key or not e[key] then
      return false
    end
    for _, name in ipairs(keys) do
      if name == key then return true end
    end
    -- No keys named: all but clock times.
    return #keys == 0 and key:find("[^%d:]")
  end

  function onDisplay(t, f, e)
    local row = usual(t, f, e)
    local kept = {}
    for word in row:gmatch("%S+") do
      if not unwanted(word, e) then
        table.insert(kept, word)
      end
    end
    return table.concat(kept, " ")
  end
fields:
  - { name: keys, label: 'Keys, without the colon (empty for all)', type: words, default: est }
expect:
  rows:
    - { line: 16, text: Café with Zoë on Friday }
    - { line: 15, text: Find the spare keys }
    - { line: 13, text: 'Read about pruning https://example.org/roses +garden' }
    - { line: 1, text: '(A) Send the tax form @desk +money' }
    - { line: 7, text: '(C) Book the train to Ghent @desk @phone +trip' }
    - { line: 8, text: 'Renew the passport @desk +trip' }
    - { line: 5, text: 'Buy seeds and compost @errands +garden' }
    - { line: 6, text: 'Pick up the parcel @errands' }
    - { line: 10, text: 'Fix the garden gate @home +garden' }
    - { line: 14, text: 'Learn to bake sourdough @home +someday' }
    - { line: 4, text: 'Water the plants @home rec:1w' }
    - { line: 2, text: '(B) Call the dentist @phone' }
    - { line: 12, text: 'Call Mum @phone rec:+1w' }
    - { line: 11, text: 'Hear back from the plumber @waiting' }
    - { line: 3, text: '(A) Finish the slides @work +launch' }
    - { line: 9, text: '(B) Review the budget @work +launch +money' }
    - { line: 18, text: 'Pay the rent @desk +money' }
    - { line: 19, text: 'Order new glasses @errands' }
    - { line: 17, text: 'Return the ladder @errands +garden' }
