title: Cut long rows short
theme: rows
order: 4
summary: Stop after so many characters, without splitting a letter.
how: >-
  Lua counts bytes, and on the phone `é` takes two and most emoji six, so a plain `sub` can cut
  one in half. This script counts only the bytes that start a character, and cuts just before one
  of those. A symbol built from several characters, such as a flag, counts as several and can
  still lose its end.
chapters: [sorting-display]
code: |
  local limit = {{limit}}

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

  -- Does a character start at byte i?
  local function starts(row, i)
    local byte = row:byte(i)
    if byte == 237 then
      -- Not if it is an emoji's other half.
      return row:byte(i + 1) < 176
    end
    return byte < 128 or byte >= 192
  end

  function onDisplay(t, f, e)
    local row = usual(t, f, e)
    local n = 0
    for i = 1, #row do
      if starts(row, i) then n = n + 1 end
      if n > limit then
        return row:sub(1, i - 1) .. "…"
      end
    end
    return row
  end
fields:
  - { name: limit, label: Characters to keep, type: number, default: 25, min: 1, max: 200 }
expect:
  rows:
    - { line: 16, text: Café with Zoë on Friday }
    - { line: 15, text: Find the spare keys }
    - { line: 13, text: 'Read about pruning https:…' }
    - { line: 1, text: '(A) Send the tax form @de…' }
    - { line: 7, text: '(C) Book the train to Ghe…' }
    - { line: 8, text: 'Renew the passport @desk …' }
    - { line: 5, text: 'Buy seeds and compost @er…' }
    - { line: 6, text: 'Pick up the parcel @erran…' }
    - { line: 10, text: 'Fix the garden gate @home…' }
    - { line: 14, text: 'Learn to bake sourdough @…' }
    - { line: 4, text: 'Water the plants @home re…' }
    - { line: 2, text: '(B) Call the dentist @pho…' }
    - { line: 12, text: 'Call Mum @phone rec:+1w' }
    - { line: 11, text: 'Hear back from the plumbe…' }
    - { line: 3, text: '(A) Finish the slides @wo…' }
    - { line: 9, text: '(B) Review the budget @wo…' }
    - { line: 18, text: 'Pay the rent @desk +money' }
    - { line: 19, text: 'Order new glasses @errand…' }
    - { line: 17, text: 'Return the ladder @errand…' }
