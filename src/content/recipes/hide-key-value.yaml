title: Hide extensions in the rows
theme: rows
order: 1
summary: Extensions such as `est:45` stay in your file, but the rows do not show them.
asked: >-
  hide key:value, hide id:, hide uuid, hide rec:, hide metadata, hide extensions, clutter, clean rows, hide custom fields, hide due: in the text, hide attributes
how: >-
  An extension is a word of the form `key:value`. The script builds the row again, one word at a
  time. It leaves out each extension whose key you typed. Your file does not change.

  To leave out all extensions, type no keys. Links, due dates, threshold dates and times such as
  `10:30` then stay in the row.
chapters: [sorting-display, dates]
code: |
  local keys = {{keys}}
  local omit = {
    lists = {{rowLists}},
    tags = {{rowTags}},
    dates = {{rowDates}},
  }

  {{>usual}}

  {{>withoutKeys}}

  function onDisplay(t, f, e)
    return withoutKeys(usual(t, f), e, keys)
  end
fields:
  - {
      name: keys,
      label: 'Keys to hide, without the colon (empty hides all)',
      type: words,
      default: est,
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
