/** Each case is broken code, then the code that its one fix must give, letter for letter. */
import { expect, test } from 'vitest';
import { applyEdits } from '../../src/lib/engine/problem.ts';
import { callback, onSample } from '../support/running.js';

const body = (...versions) => versions.map((code) => callback('onFilter', code));
/** `«a¦b»` is `a` in the broken code, and `b` in the fixed code. */
const marked = (code) => [1, 2].map((side) => code.replace(/«([^]*?)¦([^]*?)»/g, `$${side}`));
const inFilter = (code) => body(...marked(code));

const CASES = [
  ...[
    'if f.due then\n    return true«¦\n  end»\n  return false',
    'if f.completed then return false«¦ end»\n  return true',
    'local n = 0\n  for name in pairs(f.tags) do\n    if name then\n      n = n + 1 -- one more«¦\n    end»\n  end\n  return n > 1',
    'local n = 0\n  for name in pairs(f.tags) do\n    n = n + 1«¦\n  end»\n  return n > 1',
    'if f.due then\n    return true\n  else\n    return false«¦\n  end»',
    'if f.due then\n    return true\n  end«\n  end¦»\n  return false',
    'if f.due then\n    return true«\n  end¦»\n  else\n    return false\n  end',
    'return true«\nend¦»',
    'if f.due then\n    return true\n  «else if¦elseif» f.priority then\n    return true\n  end',
    'if f.due«¦ then» -- dated\n    return true\n  end',
    'if f.due «do¦then» return true end',
    'if f.due «than¦then» return true end',
    'for name in pairs(f.tags)«¦ do»\n    return true\n  end',
    'if f.due then return true «ned¦end»',
    '«retrun¦return» f.due',
    '«¦return »f.priority == "A"',
    '«¦return »not f.completed',
    'return t:find("Call"«¦)»',
    'return t:find("Call"«¦)» ~= nil',
    'return t:find("Call")«)¦»',
    'return f.lists["home"«¦]» and f.due',
    'return f.lists["home"«)¦]»',
    'return (f.lists.home or f.lists.work«¦)» and f.due',
    'return (tonumber(e.est) or 999«¦)» <= 15',
    'if (f.due and f.due < os.time()«¦)» then return true end',
    'return f.due and f.due < os.time(«¦)» + 86400',
    'local names = { "home"«¦,» "work" }\n  return f.lists[names[1]]',
    'local names = { "home", "work"«¦}»\n  return f.lists[names[1]]',
    'return f.lists["home«¦"»]',
    'return f.priority == "A«¦"»',
    `return f.priority == "A«'¦"»`,
    'if f.priority == "A«¦"» then return true end',
    'return f.lists["home«¦"»] or f.lists["work"]',
    'return f.lists.home\n  «return¦  or» f.lists.work',
    'return f.lists.home\n  «return¦  and» not f.completed',
    'return f.lists.«@¦»home',
    'return f.lists[«@home¦"@home"»]',
    "«//¦--» Don't show it!\n  return f.due «//¦--» only with a date",
    '«#¦--» dated\n  return true «//¦--» all',
    '«/*¦--[[» dated «*/¦]]»\n  return f.due',
    '«–¦--» only open work\n  return f.lists.work',
    'local n = 0\n  «n += 1¦n = n + 1»\n  «n -= 2 + 1¦n = n - (2 + 1)»\n  «n++¦n = n + 1»\n  return n',
    'return «(f.due or 0) // 86400¦math.floor((f.due or 0) / 86400)» > 2',
    'return 1 + «2 * #t // 60¦math.floor(2 * #t / 60)» > 2',
    'local mark = f.due «?¦and» "a" «:¦or» "b"\n  return mark',
    '«const¦local» names = «["a", "b"]¦{"a", "b"}»;\n  return names[1];',
    'local rank = { A«:¦ =» 1, «"B":¦["B"] =» 2 }\n  return rank[f.priority or ""]',
    'return «"home" in f.lists¦f.lists["home"]» and «"Call" not in t¦not t:find("Call", 1, true)»',
    'return «f.priority in ("A", "B")¦(f.priority == "A" or f.priority == "B")»',
    'return f.due «is not¦~=» nil «&¦and» f.priority «<>¦~=» "A"',
    'if f.due then\n    return true\n  «endif¦end»',
    'return «`${f.text}!`¦f.text .. "!"»',
    'local d = f.due\n  return d «//¦--» done',
    'local show = false\n  if f.due then\n    show «==¦=» true\n  end\n  return show',
    'return f.text «&¦..» "!"',
    'return f.text «.¦..» "!"',
    '«-¦--» only dated tasks\n  return f.due',
    'return "("«¦ ..» f.text',
  ].map(inFilter),
  ...[
    'function onFilter(t, f, e)\n  return f.due«¦\nend»\n\n-- Headings\nfunction onGroup(t, f, e)\n  return "All"\nend',
    'function onFilter(t, f, e)\nif f.due then\nreturn true«¦\nend»\nreturn false\nend',
    'function onFilter(t, f, e)« {¦»\n  if (f.due «&&¦and» «!¦not »f.completed)« {¦ then»\n    return true;\n  «} else if¦elseif» (f.priority «===¦==» "A")« {¦ then»\n    return true;\n  «} else {¦else»\n    return false;\n  «}¦end»\n«}¦end»',
    'function onFilter(t, f, e)« {¦»\n  if (f.completed)«¦ then» return false;«¦ end»\n  return true;\n«}¦end»',
    '«def¦function» onFilter(t, f, e)«:¦»\n    if f.due«:¦ then»\n        return true\n    «elif¦elseif» f.priority«:¦ then»\n        return true«¦\n    end»\n    return false«¦\nend»',
    '«fucntion¦function» onFilter(t, f, e)\n  return true\nend',
  ].map(marked),
  ...[
    'for n in pairs(f.tags) do\n    if n «== "a" then continue end¦~= "a" then»\n    «¦  »return true«¦\n    end»\n  end',
    'for n in pairs(f.tags) do\n    if «not e[n] then\n      continue\n    end¦e[n] then»\n    «¦  »return true«¦\n    end»\n  end',
    'for n in pairs(f.tags) do\n    if e[n] then\n      «continue ¦»-- known\n    «end¦else»\n    «¦  »return true«¦\n    end»\n  end',
    'for n in pairs(f.tags) do\n    if e[n] then\n      print(n)«\n      continue¦»\n    «end¦else»\n    «¦  »return true«¦\n    end»\n  end',
    'for n in pairs(f.tags) do\n    if «e[n] then continue end¦not e[n] then»\n    «if #n > 3 or f.due then continue end¦  if not (#n > 3 or f.due) then»\n    «¦    »return n «!=¦~=» "a"«¦\n      end\n    end»\n  end',
    'for n in pairs(f.tags) do if «e[n] then continue end¦not e[n] then» return true«¦ end» end',
    '«¦-- Has a date\n  local function dated()\n    return f.due\n  end\n  »-- The answer\n  return dated()«\n\n  -- Has a date\n  local function dated()\n    return f.due\n  end¦»',
    '«¦local a = function() return f.due end\n  function b() return e.t end\n  »return a() or b()«\n  local a = function() return f.due end\n  function b() return e.t end¦»',
  ].map(inFilter),
];

test.each(CASES)('%s', (broken, fixed) => {
  const [{ fix, severity }] = onSample({ script: broken }).problems;
  expect(severity).toBe('error');
  expect(fix && applyEdits(broken, fix.edits)).toBe(fixed);
});

test('without indentation, an end that could go in two places is not guessed', () => {
  const script = 'function onFilter(t, f, e)\nlocal n = 0\nif f.due then\nn = 1\nreturn n > 0\nend';
  expect(onSample({ script }).problems[0].fix).toBeUndefined();
});

test('two returns are joined in either way, and the labels say which', () => {
  const [{ fix, otherFixes }] = onSample({
    script: callback('onFilter', 'return f.lists.home\n  return f.lists.work'),
  }).problems;
  expect([fix, ...otherFixes].map(({ label }) => label)).toEqual([
    'Join them with `or`: one must be true',
    'Join them with `and`: both must be true',
  ]);
});

test.each([
  'if f.due then continue end\n  return true',
  'for n in pairs(f.tags) do\n    if e[n] then continue else print(n) end\n    return true\n  end',
  'for n in pairs(f.tags) do\n    if f.due then\n      if e[n] then continue end\n    end\n    return true\n  end',
  'for n in pairs(f.tags) do\n    if f.due then\n      if e[n] then continue end\n      print(n)\n    else\n      return true\n    end\n  end',
  'repeat\n    if f.due then continue end\n    local done = true\n  until done',
])('a `continue` that one `if` cannot replace is named, and not fixed: %s', (code) => {
  const [{ explanation, fix }] = onSample({ script: callback('onFilter', code) }).problems;
  expect([explanation.cause, fix]).toEqual(['Lua has no `continue`.', undefined]);
});
