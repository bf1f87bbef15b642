title: Search for a phrase
task: >-
  Show a task only if its line contains the whole search text in one piece, in capitals or
  not. Characters such as `(` and `-` must count as plain text. The search here
  is “the garden”.
target: config
searches: ['the garden', 'CALL', 'CAFÉ', '(a)', '2026-03', 'e.', '%']
starter: |
  function onTextSearch(text, search)
    return true
  end
hints:
  - >-
    No loop is needed: look for all of `search` at once.
  - >-
    Make both texts small with `lower`, then use `find`.
  - >-
    End with `return text:find(search, 1, true)`. A position counts as true, and `nil`
    leaves the task out.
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
