title: Search for the exact words
task: >-
  Show a task only if its line contains the whole search text, with the words together and in
  the same order. Treat capitals and lower case as the same. Characters such as `(` and `-` must have no
  special meaning. The search text here is `the garden`.
target: config
searches: ['the garden', 'CALL', 'CAFÉ', '(a)', '2026-03', 'e.', '%']
starter: |
  function onTextSearch(text, search)
    return true
  end
hints:
  - >-
    You do not need a loop. Search once, for the whole text in `search`.
  - >-
    Change both texts to lower case with `lower`. Then use `find`.
  - >-
    End with `return text:find(search, 1, true)`. A position counts as true. If `find` returns
    `nil`, the task is left out.
solution: |
  function onTextSearch(text, search)
    text = text:lower()
    search = search:lower()
    return text:find(search, 1, true)
  end
alsoRight:
  - |
    function onTextSearch(text, search)
      return string.find(text:upper(), search:upper(), 1, true) ~= nil
    end
wrong:
  - |
    function onTextSearch(text, search)
      return text:find(search, 1, true)
    end
  - |
    function onTextSearch(text, search)
      return text:lower():find(search:lower())
    end
  - |
    function onTextSearch(text, search)
      return text:lower():find(search, 1, true)
    end
