title: Show an emoji for each list
theme: rows
order: 7
summary: A small picture at the start of the row shows which list the task is on.
asked: >-
  emoji, icon for each list, colour by list, colour code tasks, highlight tasks, symbol, marker, colour for a tag or priority, stand out
how: >-
  The first list that you type gets the first emoji. The second list gets the second emoji, and so
  on. If a task is on several of these lists, it gets all their emoji in that order.

  To show the emoji without the names of the lists, set “Lists in the row” to “Hidden”.
chapters: [sorting-display, sets]
code: |
  local lists = {{lists}}
  local emoji = {{emoji}}
  local omit = {
    lists = {{rowLists}},
    tags = {{rowTags}},
    dates = {{rowDates}},
  }

  {{>usual}}

  function onDisplay(t, f, e)
    local front = ""
    for i, list in ipairs(lists) do
      if f.lists[list] and emoji[i] then
        front = front .. emoji[i] .. " "
      end
    end
    return front .. usual(t, f)
  end
fields:
  - { name: lists, label: Lists, type: lists, default: home phone desk }
  - { name: emoji, label: One emoji for each list, type: words, default: 🏠 📞 💻 }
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
    - { line: 1, text: '💻 (A) Send the tax form @desk +money est:45' }
    - { line: 7, text: '📞 💻 (C) Book the train to Ghent @desk @phone +trip' }
    - { line: 8, text: '💻 Renew the passport @desk +trip' }
    - { line: 5, text: 'Buy seeds and compost @errands +garden' }
    - { line: 6, text: 'Pick up the parcel @errands est:15' }
    - { line: 10, text: '🏠 Fix the garden gate @home +garden est:90' }
    - { line: 14, text: '🏠 Learn to bake sourdough @home +someday' }
    - { line: 4, text: '🏠 Water the plants @home rec:1w' }
    - { line: 2, text: '📞 (B) Call the dentist @phone est:5' }
    - { line: 12, text: '📞 Call Mum @phone rec:+1w' }
    - { line: 11, text: 'Hear back from the plumber @waiting' }
    - { line: 3, text: '(A) Finish the slides @work +launch est:120' }
    - { line: 9, text: '(B) Review the budget @work +launch +money est:30' }
    - { line: 18, text: '💻 Pay the rent @desk +money' }
    - { line: 19, text: 'Order new glasses @errands' }
    - { line: 17, text: 'Return the ladder @errands +garden' }
