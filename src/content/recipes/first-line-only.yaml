title: Show only the first line of a task
theme: rows
order: 6
summary: For tasks with several lines, which were written in the desktop app sleek.
asked: >-
  multiline, line break, sleek, hide the notes after the first line, strange character, description, DLE
how: >-
  The app sleek saves a line break as a special character. In Lua, you write that character as
  `\16`.

  The pattern finds the first line break and all the text after it. `gsub` replaces that text with
  `…`. All the lines stay in your file.
chapters: [sorting-display, patterns]
code: |
  local omit = {
    lists = {{rowLists}},
    tags = {{rowTags}},
    dates = {{rowDates}},
  }

  {{>usual}}

  function onDisplay(t, f, e)
    local row = usual(t, f)
    row = row:gsub(" ?\16.*", " …")
    return row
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
tasks: "Buy for the picnic\x10Bread\x10Cheese\nCall the dentist\nPack for Ghent\x10Tickets and charger\n"
expect:
  rows:
    - { line: 1, text: Buy for the picnic … }
    - { line: 2, text: Call the dentist }
    - { line: 3, text: Pack for Ghent … }
