import { manyTasks } from '../support/many-tasks.js';

export const SCRIPT = `
function onFilter(t, f, e)
  return not f.completed and not f.lists.waiting
end

function onGroup(t, f, e)
  return e.due and e.due:sub(1, 7) or "No date"
end

function onDisplay(t, f, e)
  return (f.priority and f.priority .. ": " or "") .. f.text
end`;

export const inputFor = (tasks) => ({
  todo: manyTasks(tasks),
  script: SCRIPT,
  filter: { SORTS: 'by_due_date\nby_prio\nalphabetical', HIDEHIDDEN: true },
  now: '2026-03-11T10:30',
  timeZone: 'Europe/Amsterdam',
});
