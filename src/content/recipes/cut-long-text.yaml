title: Shorten long rows
theme: rows
order: 4
summary: Shows only the start of a long task. You choose the number of characters.
asked: >-
  truncate, shorten long tasks, limit the length of the text, too long, ellipsis, maximum characters, compact rows, stop wrapping, fit on one line
how: >-
  Text is stored in units that are called bytes, and Lua’s `sub` counts bytes. On the phone, `é` has
  two bytes and most emoji have six. So `sub` alone can cut a character in half.

  This script cuts only between two characters. Some symbols, such as flags, are made of several
  characters. The script can still cut such a symbol in half.
chapters: [sorting-display]
code: |
  local limit = {{limit}}
  local omit = {
    lists = {{rowLists}},
    tags = {{rowTags}},
    dates = {{rowDates}},
  }

  {{>usual}}

  {{>cut}}

  function onDisplay(t, f, e)
    return cut(usual(t, f), limit)
  end
fields:
  - {
      name: limit,
      label: Number of characters to show,
      type: number,
      default: 25,
      min: 1,
      max: 200,
    }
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
