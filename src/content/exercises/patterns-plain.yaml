title: Every e-mail
task: Show the tasks that have `e-mail` anywhere in their line, in any mix of capitals and small
  letters, completed or not. The dash must be there.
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
  - Search a copy of the line in small letters.
  - The dash is special in a pattern, so keep the `1, true`.
  - Write `t:lower():find("e-mail", 1, true)`.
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
