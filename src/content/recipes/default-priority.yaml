title: Give new tasks a priority
theme: adding
order: 2
summary: A task typed without a priority gets one that you choose.
asked: >-
  default priority for new tasks, automatically set the priority, new tasks get a priority
how: >-
  The priority goes at the very front of the line, since the app looks for it nowhere else. That
  is before the date that “Datestamp new tasks” adds. A task that has a priority already, or that
  is completed, is left alone. The config can have only one `onAdd`: a second replaces the first.
chapters: [config, fields, patterns]
target: config
code: |
  local priority = {{priority}}

  function onAdd(t, f, e)
    if f.priority or f.completed then
      return t
    end
    if not t:find("%S") then return t end
    return "(" .. priority .. ") " .. t
  end
fields:
  - {
      name: priority,
      label: Priority,
      type: choice,
      default: C,
      options: { A: '"A"', B: '"B"', C: '"C"', D: '"D"', E: '"E"' },
    }
add:
  - Buy stamps
  - '2026-03-09 Oil the bike'
  - '(A) Ring the bank'
  - x 2026-03-11 2026-03-10 Feed the cat
expect:
  added:
    - '(C) 2026-03-11 Buy stamps'
    - '(C) 2026-03-09 Oil the bike'
    - '(A) 2026-03-11 Ring the bank'
    - x 2026-03-11 2026-03-10 Feed the cat
