/** Data in version 1 of each stored format. Every later release must open it, so never edit it. */

export const V1_LINK = {
  fragment:
    '#v1=eJxNzMFqwkAUheFXmZ6V0lEShS7uqlVxW9B00yoSk5l4Ybw3TEZExHcv2iBdn_87V0h5dCDMyxA6WHRV5DaB4E9SJVYxKksOycVBssYPTXTpFMVU937gh8ZJDYtKxXPznz2DHvhx4C514_ag4nrlH8egK9afq2INwuvL_rJrIytuFklrBWHF0piZmvcH3ciCG1iUdQ36-Rs_Qj9iayF6BmGSTd5G2XSU50We0TSDReKj-75HhK9ijtsvW3pQZw',
  content: {
    name: 'Calls',
    script: 'function onFilter(t, f) return calls(f) end',
    config: 'function calls(f) return f.lists.phone end',
    filter: { SORTS: '+!by_prio' },
    todo: 'Ring Bo @phone\nDig',
    add: ['Ring Al @phone'],
    now: '2026-03-11T10:30',
    timeZone: 'UTC',
  },
};

export const V1_STORAGE = {
  'edit:#home': { code: 'print("kept")', target: 'script' },
  'fields:due-soon': { days: '3' },
  'solved:sets-count': true,
  'ticked-recipes': ['overdue'],
  'filter:Mine': { USE_SCRIPT: true, LUASCRIPT: 'function onFilter(t, f) return calls(f) end' },
  'current-filter': 'Mine',
  config: 'function calls(f) return f.lists.phone end',
  clock: { now: '2027-01-01T08:00', timeZone: 'UTC' },
  add: ['Ring Al @phone'],
  todo: { stamp: '1' },
  'use-own-todo': true,
};

export const V1_DATABASE = { todo: 'Ring Bo @phone\nDig' };
