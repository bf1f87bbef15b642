title: Find the questions
task: >-
  Show a task if its `f.text` ends with a question mark. The line can have a list or a tag after
  the question mark. Use the same rule for open and completed tasks.
tasks: |-
  Is the gate locked?
  New tyres? @errands
  Why? Ask the plumber
  Water the plants
sort:
  - file_order
starter: |
  function onFilter(t, f, e)
    return t:find("?", 1, true)
  end
hints:
  - >-
    Use `f.text`. It has no lists or tags in it.
  - >-
    Position -1 is the last character. Compare `f.text:sub(-1)` with `"?"`.
solution: |
  function onFilter(t, f, e)
    return f.text:sub(-1) == "?"
  end
extraTasks:
  - (B) Café or tea? +trip
  - Read https://example.org/?page=2
alsoRight:
  - |
    function onFilter(t, f, e)
      return f.text:sub(#f.text) == "?"
    end
  - |
    function onFilter(t, f, e)
      return f.text:find("%?$")
    end
wrong:
  - |
    function onFilter(t, f, e)
      return t:sub(-1) == "?"
    end
  - |
    function onFilter(t, f, e)
      return f.text:find("?", 1, true)
    end
  - |
    function onFilter(t, f, e)
      return f.text:sub(1) == "?"
    end
