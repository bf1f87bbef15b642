title: Give new tasks a priority
theme: adding
order: 2
summary: A task typed without a priority gets one that you choose.
how: >-
  The priority goes at the very front of the line, before any creation date, since the app looks
  for it nowhere else. A task that has one already, or that is completed, is saved as you typed
  it. The config can have only one `onAdd`: a second replaces the first.
chapters: [config, fields]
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
  - '2026-03-11 Oil the bike'
  - '(A) Ring the bank'
  - x 2026-03-11 Feed the cat
expect:
  added:
    - '(C) Buy stamps'
    - '(C) 2026-03-11 Oil the bike'
    - '(A) Ring the bank'
    - x 2026-03-11 Feed the cat
