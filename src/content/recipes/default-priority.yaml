title: Give new tasks a priority
theme: adding
order: 2
summary: If you type a task without a priority, the task gets a priority that you choose.
asked: >-
  default priority for new tasks, automatically set the priority, new tasks get a priority
how: >-
  The app finds a priority only at the start of a task. So `onAdd` puts the priority there, before
  the creation date.

  It does not change a task that already has a priority. It also does not change a completed task.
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
