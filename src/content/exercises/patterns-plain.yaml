title: Find “e-mail”
task: >-
  Show the tasks that have `e-mail` anywhere in their line. Each letter can be a capital or in
  lower case. The dash must be there. Use the same rule for open and completed tasks.
tasks: |-
  Answer the e-mail from Sam
  E-mail the landlord
  Post the mail
  Water the plants
sort:
  - file_order
starter: |
  function onFilter(t, f, e)
    return t:find("mail", 1, true)
  end
hints:
  - >-
    Make a copy of the line in lower case, and search the copy.
  - >-
    The dash is a special character in a pattern. So do not remove `1, true`.
  - >-
    Write `t:lower():find("e-mail", 1, true)`.
solution: |
  function onFilter(t, f, e)
    local small = t:lower()
    return small:find("e-mail", 1, true)
  end
extraTasks:
  - Sort old E-MAILS
  - Send an email
  - Clear the inbox @e-mail
alsoRight:
  - |
    function onFilter(t, f, e)
      return t:upper():find("E-MAIL", 1, true)
    end
  - |
    function onFilter(t, f, e)
      return t:lower():find("e%-mail")
    end
wrong:
  - |
    function onFilter(t, f, e)
      return t:find("e-mail", 1, true)
    end
  - |
    function onFilter(t, f, e)
      return t:lower():find("e-mail")
    end
  - |
    function onFilter(t, f, e)
      return f.text:lower():find("e-mail", 1, true)
    end
