title: Shorten links
theme: rows
order: 3
summary: Shows only the name of the website, not the whole address.
asked: >-
  hide links, shorten links, long links, only the domain, web addresses
how: >-
  `gsub` finds each link, and the script replaces the link with the name of the site. For example,
  `https://example.org/roses` becomes `example.org`.

  A bracket or a dot after the link stays in the row. The whole address stays in your file.
chapters: [sorting-display]
code: |
  local omit = {
    lists = {{rowLists}},
    tags = {{rowTags}},
    dates = {{rowDates}},
  }

  {{>usual}}

  {{>shortLinks}}

  function onDisplay(t, f, e)
    return shortLinks(usual(t, f))
  end
fields:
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
