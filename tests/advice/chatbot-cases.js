/**
 * Model-written scripts with mistakes of the kinds that chatbots make. Each is the broken input,
 * and then a script that gives the list which was meant.
 */
const fn = (name, body) => `function ${name}(t, f, e)\n  ${body}\nend`;
const shows = (script, test) => [{ script }, { script: fn('onFilter', `return ${test}`) }];
const filter = (body, test) => shows(fn('onFilter', body), test);
const rows = (script, text) => [{ script }, { script: fn('onDisplay', `return ${text}`) }];
const withSort = (name, SORTS) => (script, text) =>
  [script, fn(name, `return ${text}`)].map((script) => ({
    script,
    filter: { SORTS, HIDEHIDDEN: true },
  }));
const sorts = withSort('onSort', 'by_lua');
const groups = withSort('onGroup', 'by_prio');
const add = ['Call the vet', '(B) Buy eggs @errands', 'Fix the leak asap due:2026-04-01'];
const adds = (config, text) => [
  { config, add },
  { config: fn('onAdd', `return ${text}`), add },
];
const TODAY = 'os.date("%Y-%m-%d")';

export const CHATBOT_CASES = [
  // Invented fields and methods.
  shows(
    'function onFilter(task)\n  return task.priority == "A" and not task.completed\nend',
    'f.priority == "A"',
  ),
  shows('function filter(task)\n  return task:hasContext("@home")\nend', 'f.lists.home'),
  shows(
    'function onFilter(task)\n  if task:isCompleted() then return false end\n  return task:hasProject("garden") or task:getPriority() == "A"\nend',
    'not f.completed and (f.tags.garden or f.priority == "A")',
  ),
  shows(
    'local function isLate(task)\n  return task.dueDate and task.dueDate < os.date("%Y-%m-%d")\nend\n\nfunction shouldShow(task)\n  return not task.done and isLate(task)\nend',
    `not f.completed and e.due and e.due < ${TODAY}`,
  ),
  shows(
    'function shouldHide(task)\n  return task.completed or task:hasTag("someday")\nend',
    'not f.completed and not f.tags.someday',
  ),
  shows(
    'function onFilter(task)\n  for _, c in ipairs(task.contexts) do\n    if c == "@phone" then return true end\n  end\n  return false\nend',
    'f.lists.phone',
  ),
  shows(
    'function onFilter(task)\n  for _, p in ipairs(task:getProjects() or {}) do\n    if p == "garden" then return true end\n  end\n  return false\nend',
    'f.tags.garden',
  ),
  shows('function onFilter(task)\n  return task.text:find("@desk") ~= nil\nend', 'f.lists.desk'),
  shows(
    'function onFilter(task)\n  return task.description:toLowerCase():includes("call")\nend',
    'f.text:lower():find("call")',
  ),
  shows(
    'function onFilter(task)\n  return task:match("Call") and task.due ~= nil\nend',
    't:find("Call") and f.due',
  ),
  shows(
    'function onFilter(task)\n  local est = tonumber(task:getExtension("est"))\n  return est ~= nil and est <= 30\nend',
    'e.est and tonumber(e.est) <= 30',
  ),
  shows(
    'function onFilter(task)\n  return task.extensions.est ~= nil and task.due ~= nil\nend',
    'e.est and f.due',
  ),
  shows(
    'function onFilter()\n  return f.priority == "A" or e.est\nend',
    'f.priority == "A" or e.est',
  ),
  shows(
    'local function soon(task)\n  return task.due and task.due < os.time() + 3 * 86400\nend\nfunction onFilter(t, f, e)\n  return soon(t) and t:find("the")\nend',
    'f.due and f.due < os.time() + 3 * 86400 and t:find("the")',
  ),
  shows('function isImportant(task)\n  return task.priority == "A"\nend', 'f.priority == "A"'),
  filter('return task.due ~= nil and not task.completed', 'f.due and not f.completed'),
  filter('return hasTag("garden") and not isCompleted(t)', 'f.tags.garden and not f.completed'),
  filter('return hasContext(f, "home")', 'f.lists.home'),
  filter('return table.contains(f.contexts, "home")', 'f.lists.home'),
  filter('return f.tags:contains("+trip") or f.lists:has("phone")', 'f.tags.trip or f.lists.phone'),
  filter('return f.tags:isEmpty()', 'not next(f.tags)'),
  filter('return f.tags:size() > 1', 'next(f.tags, (next(f.tags)))'),
  filter(
    'local top = { "A", "B" }\n  return table.contains(top, f.priority)',
    'f.priority == "A" or f.priority == "B"',
  ),
  filter(
    'return f.text:startsWith("Call") or string.endswith(f.text, "keys")',
    'f.text:find("^Call") or f.text:find("keys$")',
  ),
  filter('return not f.text:trim():startsWith("Call")', 'not f.text:find("^Call")'),
  filter('return #f.text:split(" ") > 3', 'select(2, f.text:gsub(" ", "")) > 2'),
  filter('return f.text.length > 20', '#f.text > 20'),
  filter('return f.due ~= nil and f.due < today()', `e.due and e.due < ${TODAY}`),
  filter('return e.due == today', `e.due == ${TODAY}`),
  filter('return f.due and daysUntil(f.due) <= 2', 'e.due and e.due <= "2026-03-13"'),
  filter('return t:isOverdue()', `e.due and e.due < ${TODAY}`),
  filter('return f.due and f.due.month == 4', 'e.due and e.due:find("-04-", 1, true)'),
  filter('return t:hasTag("garden") == false', 'not f.tags.garden'),
  filter('return f.context == "home"', 'f.lists.home'),
  filter('return e.priority == "A"', 'f.priority == "A"'),
  filter('return f.lists("home")', 'f.lists.home'),
  filter('return f:completed()', 'f.completed'),
  filter('return f.due and f.due < os:time()', 'f.due and f.due < os.time()'),
  filter('return priority == "A" and due', 'f.priority == "A" and f.due'),
  rows(
    'function formatTask(task)\n  return (task.priority or "-") .. " " .. task.text\nend',
    '(f.priority or "-") .. " " .. f.text',
  ),
  rows(fn('onDisplay', 'return t:replace("(A)", "!")'), '(t:gsub("%(A%)", "!"))'),
  groups('function groupBy(task)\n  return task.priority or "None"\nend', 'f.priority or "None"'),

  // Callbacks that the app cannot find or use.
  shows(
    'local M = {}\n\nfunction M.filter(task)\n  return task.completed\nend\n\nreturn M',
    'f.completed',
  ),
  shows('local M = {}\nfunction M:onFilter(t, f)\n  return f.due\nend\nreturn M', 'f.due'),
  shows(
    'return {\n  name = "Home",\n  filter = function(task)\n    return task:hasContext("home")\n  end,\n}',
    'f.lists.home',
  ),
  shows(
    'local plugin = {\n  onFilter = function(t, f)\n    return f.due\n  end,\n  version = 1,\n}\nreturn plugin',
    'f.due',
  ),
  shows('local function dated(t, f)\n  return f.due\nend\nreturn { onFilter = dated }', 'f.due'),
  shows('local function onFilter(t, f)\n  return f.due\nend\nreturn onFilter', 'f.due'),
  shows('return function(task)\n  return task.priority == "B"\nend', 'f.priority == "B"'),
  shows(
    'simpletask.registerFilter("Top", function(task)\n  return task.priority == "A"\nend)',
    'f.priority == "A"',
  ),
  shows('function simpletask.onFilter(t, f)\n  return f.due\nend', 'f.due'),
  shows(
    'function filterTasks(tasks)\n  local result = {}\n  for _, task in ipairs(tasks) do\n    if task.priority == "A" then\n      table.insert(result, task)\n    end\n  end\n  return result\nend',
    'f.priority == "A"',
  ),
  shows(
    'function onFilter(t, e, f)\n  return f.priority == "A" and e.est\nend',
    'f.priority == "A" and e.est',
  ),
  shows('function onFilter(f, e)\n  return f.lists.home and e.est\nend', 'f.lists.home and e.est'),
  shows('return due ~= nil and not completed', 'f.due and not f.completed'),
  sorts(
    'function onSort(a, b)\n  return (a.priority or "Z") < (b.priority or "Z")\nend',
    'f.priority or "Z"',
  ),
  sorts(
    'function compareTasks(a, b)\n  if not a.due then return false end\n  if not b.due then return true end\n  return a.due < b.due\nend',
    'e.due or "~"',
  ),
  sorts(
    'function onSort(a, b)\n  local pa = a.priority or "Z"\n  local pb = b.priority or "Z"\n  if pa ~= pb then\n    return pa < pb\n  end\n  return (a.due or 0) > (b.due or 0)\nend',
    '(f.priority or "Z") .. (9000000000 - (f.due or 0))',
  ),
  sorts(
    'function onSort(t1, f1, e1, t2, f2, e2)\n  local m1, m2 = tonumber(e1.est) or 999, tonumber(e2.est) or 999\n  if m1 < m2 then return -1 elseif m1 > m2 then return 1 end\n  return 0\nend',
    '1000 + (e.est or 999)',
  ),

  sorts(
    'function onSort(a, b)\n  return (tonumber(a.ext.est) or 999) - (tonumber(b.ext.est) or 999)\nend',
    '1000 + (e.est or 999)',
  ),
  sorts(
    'function onSort(tasks)\n  table.sort(tasks, function(a, b)\n    return (a.priority or "Z") < (b.priority or "Z")\n  end)\n  return tasks\nend',
    'f.priority or "Z"',
  ),
  shows(
    'function onFilter(task)\n  if type(task) ~= "table" then return true end\n  return task.priority == "A"\nend',
    'f.priority == "A"',
  ),
  rows(
    'function onDisplay(task)\n  if task.due then\n    task.text = "! " .. task.text\n  end\n  return task\nend',
    '(f.due and "! " or "") .. f.text',
  ),

  // Calls.
  filter('return f.text.lower().find("call")', 't:find("Call")'),
  filter('return t:fnid("Call")', 't:find("Call")'),
  filter('return f.due and floor(f.due / 86400) > 0', 'f.due'),
  filter('return f.due and f.due < os.time + 86400', 'f.due and f.due < os.time() + 86400'),
  shows(
    `local function check(t, f, e)\n  return f.due\nend\n${fn('onFilter', 'return check()')}`,
    'f.due',
  ),
  shows(`${fn('onFilter', 'return f.due')}\n\nonFilter()`, 'f.due'),
  shows(
    `local SOON = days(3)\nlocal function days(n) return n * 86400 end\n${fn('onFilter', 'return f.due and f.due < os.time() + SOON')}`,
    'f.due and f.due < os.time() + 3 * 86400',
  ),

  // Results.
  filter(
    'if f.due then return true end\n  if f.completed then return false end',
    'f.due or not f.completed',
  ),
  sorts(fn('onSort', 'return -(tonumber(e.est) or 0)'), '9000 - (e.est or 0)'),
  sorts(
    fn('onSort', 'if not e.est then return math.huge end\n  return e.est / 7'),
    '1000 + (e.est or 999)',
  ),
  filter('if f.completed then\n    return false\n  end', 'not f.completed'),
  filter('local show = f.priority == "A"', 'f.priority == "A"'),
  filter(
    'if f.due then\n    local show = true\n  else\n    local show = false\n  end\n  return show',
    'f.due',
  ),
  filter('local urgent = f.priority == "A"\n  return urgnet', 'f.priority == "A"'),
  shows(
    'function onFilter(t, f, e)\n  return f.lists[LIST]\nend\n\nlocal LIST = "home"',
    'f.lists.home',
  ),
  rows(
    fn('onDisplay', 'if f.priority == "A" then\n    return "! " .. t\n  end'),
    'f.priority == "A" and "! " .. t or t',
  ),
  rows(fn('onDisplay', 'return f.priority and "<b>" .. f.text .. "</b>" or f.text'), 'f.text'),
  groups(fn('onGroup', 'return f.priority'), 'f.priority or "None"'),
  [
    {
      script: fn('onFilter', 'return e.time and e.time < "12:00"'),
      todo: 'a time:09:15\nb time:12:30\nc',
    },
    { script: fn('onFilter', 'return t:find("09")'), todo: 'a time:09:15\nb time:12:30\nc' },
  ],

  // New tasks.
  adds(
    'function onTaskAdded(task)\n  if not task.priority then\n    task.priority = "C"\n  end\n  return task\nend',
    'f.priority and t or "(C) " .. t',
  ),
  adds(
    fn('onAdd', 'if not next(f.lists) then\n    f.lists["inbox"] = true\n  end'),
    'next(f.lists) and t or t .. " @inbox"',
  ),
  adds(
    fn('onAdd', 'table.insert(f.contexts, "@errands")\n  return t'),
    'f.lists.errands and t or t .. " @errands"',
  ),
  adds(
    fn('onAdd', 'if not f.due then f.due = os.time() + 86400 end\n  return f'),
    'f.due and t or t .. " due:2026-03-12"',
  ),
  adds(
    'function onAdd(task)\n  if task.text:lower():find("call") then\n    task:addContext("phone")\n  end\n  return task\nend',
    't:find("Call") and t .. " @phone" or t',
  ),
  adds(
    fn('onAdd', 'e.due = os.date("%Y-%m-%d")\n  return t'),
    't:gsub(" due:%S+", "") .. " due:2026-03-11"',
  ),
  adds(fn('onAdd', 'return "+new " .. t'), 't .. " +new"'),
  adds(fn('onAdd', 'return t .. "+new"'), 't .. " +new"'),
  adds(fn('onAdd', 'return f.text .. " +new"'), 't .. " +new"'),
  adds(
    fn('onAdd', 'if f.priority then return t end\n  return t .. " (C)"'),
    'f.priority and t or "(C) " .. t',
  ),
  adds(
    fn('onAdd', 'if f.due then return t end\n  return t .. " due:" .. os.time() + 86400'),
    'f.due and t or t .. " due:2026-03-12"',
  ),
  [
    {
      script: `local TAG = " +new"\n\n${fn('onAdd', 'return t .. TAG')}\n\n${fn('onFilter', 'return f.due')}`,
      add,
    },
    { script: fn('onFilter', 'return f.due'), config: fn('onAdd', 'return t .. " +new"'), add },
  ],
  [{ config: 'theme = "Dark"' }, { config: 'function theme() return "dark" end' }],
];
