title: Open questions
task: Show the tasks whose words, in `f.text`, end with a question mark, completed or not. A list or
  a tag may come after it in the line.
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
  - Use `f.text`, which has no lists or tags in it.
  - Position -1 is the last one. Compare `f.text:sub(-1)` with `"?"`.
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
