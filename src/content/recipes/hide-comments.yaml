title: Hide comment lines
theme: other
order: 3
summary: Keep notes in todo.txt without seeing them as tasks.
asked: >-
  comments, ignore lines that start with #, notes in the file, separators, comment out
how: >-
  A line is hidden when it starts with your marker, with or without a creation date in front. The
  marker is compared as plain text, and means nothing further along the line. An empty marker
  hides nothing.
chapters: [first-filter, patterns]
code: |
  local marker = {{marker}}

  function onFilter(t, f, e)
    if marker == "" then return true end
    if f.createdate then
      t = t:gsub("^%d+%-%d+%-%d+ ", "")
    end
    return t:sub(1, #marker) ~= marker
  end
fields:
  - { name: marker, label: Comments start with, type: text, default: '#' }
tasks: |
  # Things for the weekend
  Buy seeds and compost @errands
  2026-03-10 # The shop shuts at five
  Take bus #12 to the market @errands
  Water the plants @home
expect:
  rows: [2, 4, 5]
