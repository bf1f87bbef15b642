title: 'Hide key:value from the rows'
theme: rows
order: 1
summary: 'Keep est:45 and the like in the file, but off the screen.'
asked: >-
  hide key:value, hide id:, hide uuid, hide rec:, hide metadata, hide extensions, clutter, clean rows, hide custom fields, hide due: in the text, hide attributes
how: >-
  The row is rebuilt word by word, without the `key:value` words whose key you name. Name no keys
  to hide them all; links, times such as `10:30`, and due and threshold dates then stay. Your file
  does not change. A script cannot see whether you show lists and tags, so choose that in the
  form; if “Show dates on a separate line” is off, choose “In the row”. Tasks that you share or
  put in the calendar use the same text as the row.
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
  - { name: keys, label: 'Keys, without the colon (empty for all)', type: words, default: est }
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
    label: Dates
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
