title: Things to buy
task: >-
  Show a task if the first word of its `f.text` is `Buy` or `Order`. Only the first letter of
  the word is a capital. After the word, there must be a space or the end of the text. Use the same rule for open and completed tasks.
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
  - >-
    Search `f.text` twice. Write `or` between the two searches.
  - >-
    `^` means the start of the text. Put a space after the word, so that `Buyer` does not match.
  - >-
    A task may have only one word. So add a space to the text first:
    `local text = f.text .. " "`.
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
