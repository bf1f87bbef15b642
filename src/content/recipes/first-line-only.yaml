title: Show only the first line of a task
theme: rows
order: 6
summary: For tasks of several lines, written in the desktop app sleek.
asked: >-
  multiline, line break, sleek, hide the notes after the first line, strange character, description, DLE
how: >-
  sleek stores a line break as a special character, which Lua writes as `\16`. The pattern finds
  the first one and all that follows it, and `gsub` puts “…” in their place. Your file keeps every
  line. A script cannot see whether you show lists and tags, so choose that in the form; if “Show
  dates on a separate line” is off, choose “In the row”. Tasks that you share or put in the
  calendar use the same text as the row.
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
    label: Dates
    type: choice
    default: Under the row
    options: { Under the row: 'true', In the row: 'false' }
tasks: "Buy for the picnic\x10Bread\x10Cheese\nCall the dentist\nPack for Ghent\x10Tickets and charger\n"
expect:
  rows:
    - { line: 1, text: Buy for the picnic … }
    - { line: 2, text: Call the dentist }
    - { line: 3, text: Pack for Ghent … }
