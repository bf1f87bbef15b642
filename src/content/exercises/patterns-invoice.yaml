title: Invoice numbers
task: >-
  An invoice is a bill. Show the tasks that have an invoice number anywhere in their line. An invoice number is `INV`
  in capitals, then a dash, then one or more digits. An example is `INV-204`. Use the same rule for open and completed tasks.
tasks: |-
  Pay INV-204
  Chase INV-7 @phone
  Order INV-forms
  Count the INVENTORY
sort:
  - file_order
starter: |
  function onFilter(t, f, e)
    return t:find("INV")
  end
hints:
  - >-
    `%d` matches a digit.
  - >-
    The dash is a special character, so write `%` before it.
  - >-
    The pattern is `"INV%-%d+"`.
solution: |
  function onFilter(t, f, e)
    return t:find("INV%-%d+")
  end
extraTasks:
  - File INV-31877
  - Look up INV204
  - Check INV 12
  - Ask about inv-9
  - Fix BUG-12
  - Print INV-forms due:2026-03-12
  - Pay ref:INV-9
  - INV-3 is late
  - Pay INV-007
  - Scan INV/7
  - Scan INV--7
alsoRight:
  - |
    function onFilter(t, f, e)
      return t:find("INV%-%d")
    end
wrong:
  - |
    function onFilter(t, f, e)
      return t:find("INV-%d+")
    end
  - |
    function onFilter(t, f, e)
      return t:find("INV%-%d*")
    end
  - |
    function onFilter(t, f, e)
      return t:find("INV.%d+")
    end
  - |
    function onFilter(t, f, e)
      return t:find("INV%-%d%d")
    end
  - |
    function onFilter(t, f, e)
      return t:find("%u+%-%d+")
    end
  - |
    function onFilter(t, f, e)
      return t:find("INV%-.*%d")
    end
  - |
    function onFilter(t, f, e)
      return f.text:find("INV%-%d")
    end
  - |
    function onFilter(t, f, e)
      return t:find(" INV%-%d")
    end
