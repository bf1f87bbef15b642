title: Things to buy
task: Show the tasks whose `f.text` has `Buy` or `Order` as its first word, completed or not. The
  word must have exactly those capitals, and be followed by a space or by nothing.
tasks: |-
  Buy seeds
  (B) Order new glasses
  Buyer comes at noon
  Ask Sam to Buy milk
sort:
  - file_order
starter: |
  function onFilter(t, f, e)
    return t:find("Buy|Order")
  end
hints:
  - Search `f.text` twice, and join the searches with `or`.
  - '`^` ties a pattern to the start, and a space after the word keeps out “Buyer”.'
  - 'For a task of one word, add a space to the text first: `local text = f.text .. " "`.'
solution: |
  function onFilter(t, f, e)
    local text = f.text .. " "
    return text:find("^Buy ")
      or text:find("^Order ")
  end
extraTasks:
  - Order @errands
  - Buy
  - Orderly shelves
  - Cancel the Order today
  - buy stamps
  - Buy-back offer
alsoRight:
  - |
    function onFilter(t, f, e)
      local word = f.text:match("^%S+")
      return word == "Buy" or word == "Order"
    end
wrong:
  - |
    function onFilter(t, f, e)
      local text = f.text .. " "
      return text:find("^Buy")
        or text:find("^Order")
    end
  - |
    function onFilter(t, f, e)
      local text = f.text .. " "
      return text:find("Buy ")
        or text:find("Order ")
    end
  - |
    function onFilter(t, f, e)
      local text = t .. " "
      return text:find("^Buy ")
        or text:find("^Order ")
    end
  - |
    function onFilter(t, f, e)
      local text = f.text
      return text:find("^Buy ")
        or text:find("^Order ")
    end
