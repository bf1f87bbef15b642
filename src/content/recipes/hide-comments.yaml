title: Hide comment lines
theme: other
order: 3
summary: Write notes in todo.txt that the app does not show as tasks.
asked: >-
  comments, ignore lines that start with #, notes in the file, separators, comment out
how: >-
  `marker` is the text that starts a comment, such as `#`. A line that starts with the marker is
  left out. The line may have a creation date before the marker.

  The script compares the marker as plain text, so no character has a special meaning. A marker in
  the middle of a line has no effect. If the marker is empty, nothing is left out.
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
