/** What one would write first: call each callback with tables made from an already parsed task. */
import fengari from 'fengari';
import { LuaFactory } from 'wasmoon';
import { readTask, splitLines } from '../../src/lib/engine/todotxt/task.ts';

export function parsedArguments(todo) {
  const set = (names) => Object.fromEntries(names.map((name) => [name, true]));
  const seconds = (date) => date && Date.parse(date) / 1000;
  return splitLines(todo).map((line) => {
    const task = readTask(line, 1);
    const { text, completed, priority, recurrence } = task;
    const dates = ['due', 'threshold', 'createdate', 'completiondate'].map((name) => [
      name,
      seconds(task[name]),
    ]);
    const fields = [
      ...Object.entries({
        text,
        completed,
        priority,
        recurrence,
        lists: set(task.lists),
        tags: set(task.tags),
      }),
      ...dates,
    ];
    return [
      task.source,
      Object.fromEntries(fields.filter(([, value]) => value !== undefined)),
      Object.fromEntries(task.extensions),
    ];
  });
}

/** Gives the text of each row shown. */
const callAll = (tasks, call) =>
  tasks
    .filter((args) => call('onFilter', args))
    .map((args) => {
      call('onGroup', args);
      return call('onDisplay', args);
    });

/** With `enableProxy`, wasmoon hands Lua a view of each object instead of a table. */
export async function wasmoonBinding(script, enableProxy) {
  const lua = await new LuaFactory().createEngine({ enableProxy });
  lua.doStringSync(script);
  const functions = Object.fromEntries(
    ['onFilter', 'onGroup', 'onDisplay'].map((name) => [name, lua.global.get(name)]),
  );
  return (tasks) => callAll(tasks, (name, args) => functions[name](...args));
}

export function fengariBinding(script) {
  const { lua, lauxlib, lualib, to_luastring: bytes } = fengari;
  const L = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(L);
  lauxlib.luaL_dostring(L, bytes(script));

  const push = (value) => {
    if (typeof value === 'string') return lua.lua_pushstring(L, bytes(value));
    if (typeof value === 'number') return lua.lua_pushnumber(L, value);
    if (typeof value === 'boolean') return lua.lua_pushboolean(L, value);
    lua.lua_newtable(L);
    for (const [key, inner] of Object.entries(value)) {
      push(inner);
      lua.lua_setfield(L, -2, bytes(key));
    }
  };
  return (tasks) =>
    callAll(tasks, (name, args) => {
      lua.lua_getglobal(L, bytes(name));
      args.forEach(push);
      lua.lua_call(L, args.length, 1);
      const result = lua.lua_isstring(L, -1) ? lua.lua_tojsstring(L, -1) : lua.lua_toboolean(L, -1);
      lua.lua_pop(L, 1);
      return result;
    });
}
