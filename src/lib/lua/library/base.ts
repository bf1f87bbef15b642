import { decode, encode } from '../bytes.ts';
import { compile } from '../compile.ts';
import { checkedLength } from '../dialect-step.ts';
import { raise, throwValue } from '../faults.ts';
import { lobject, ltable, lvm, Tag, type Value } from '../fengari.ts';
import { COST } from '../heap.ts';
import { LIMITS } from '../../limits.ts';
import { readNumber } from '../numbers.ts';
import {
  asBytes,
  asNumber,
  bytesOf,
  isNil,
  metamethod,
  push,
  rawBytes,
  rawText,
  tableOf,
  toValue,
  typeName,
  withOrigin,
  type Plain,
} from '../values.ts';
import { natives, type Call } from './native.ts';

export function toText(call: Call, value: Value): Value {
  const custom = metamethod(call.L, value, '__tostring');
  if (!isNil(custom)) return call.invoke(custom, [value]);
  if (value.ttnov() >= Tag.table) call.machine.differs('address');
  return toValue(rawBytes(value));
}

function raiseMessage(call: Call, message: Value): never {
  const bytes = asBytes(message);
  if (bytes !== undefined)
    return raise(call.L, { kind: 'raised', detail: decode(bytes.slice(0, 300)) }, bytes);
  push(call.L, message);
  return throwValue(
    call.L,
    { kind: 'raised', detail: isNil(message) ? 'nil' : `a ${typeName(message)}` },
    true,
  );
}

function readPieces(call: Call, reader: Value): string {
  let source = '';
  for (;;) {
    const piece = asBytes(call.invoke(reader, []));
    if (!piece) return source;
    call.machine.budget.fitString(source.length + piece.length);
    call.machine.budget.work(16);
    source += piece;
  }
}

function load(call: Call): Plain | Plain[] {
  const { machine } = call;
  const source = asBytes(call.at(1)) ?? readPieces(call, call.callable(1));
  if (source.startsWith('\x1b')) {
    machine.differs('unavailable', 'a binary chunk');
    return [undefined, 'binary chunks do not load in this preview'];
  }
  if (source.length > LIMITS.codeCharacters)
    machine.budget.stop('size', 'the code given to `load` passed the size limit');
  machine.budget.allocate(source.length * COST.instruction);
  machine.budget.work(source.length * 8);
  const { parsed, closure } = compile(
    call.L,
    decode(source),
    call.has(4) ? call.at(4) : toValue(machine.globals),
  );
  if (!parsed.fault) return new lobject.TValue(Tag.closure, closure);
  machine.differs('error-wording');
  return [undefined, encode(parsed.fault.detail)];
}

export const base = natives('', {
  assert: (call) =>
    call.at(1).l_isfalse()
      ? raiseMessage(call, toValue(call.has(2) ? call.string(2) : 'assertion failed!'))
      : call.from(1),
  error: (call) => raiseMessage(call, call.at(1)),
  load,
  type: (call) => typeName(call.given(1)),

  tostring(call) {
    if (isNil(call.given(1))) call.machine.quirk('nil-as-text', '', call.at(1));
    return toText(call, call.at(1));
  },

  tonumber(call) {
    if (!call.has(2)) {
      const number = asNumber(call.given(1));
      return number === undefined
        ? undefined
        : withOrigin(number, call.machine.watcher.converted('tonumber'));
    }
    const radix = call.int(2);
    return radix < 2 || radix > 36
      ? call.fail('needs a base from 2 to 36')
      : readNumber(call.string(1), radix);
  },

  select(call) {
    const total = call.count - 1;
    if (call.at(1).ttisstring() && bytesOf(call.at(1)) === '#') return total;
    const position = call.int(1);
    if (position === 0 || position < -total) call.fail('was given a position that does not exist');
    return call.from(position < 0 ? total + position + 2 : position + 1);
  },

  getmetatable(call) {
    const value = call.given(1);
    const mask = metamethod(call.L, value, '__metatable');
    return isNil(mask) ? (tableOf(value)?.metatable ?? call.L.l_G.mt[value.ttnov()]) : mask;
  },

  setmetatable(call) {
    const table = call.table(1);
    if (!isNil(metamethod(call.L, call.at(1), '__metatable')))
      call.fail('cannot change a protected metatable');
    table.metatable = isNil(call.given(2)) ? null : call.table(2);
    if (!isNil(metamethod(call.L, call.at(1), '__mode'))) call.machine.differs('weak-table');
    return table;
  },

  rawequal: (call) => lvm.luaV_rawequalobj(call.given(1), call.given(2)) === 1,
  rawget: (call) => ltable.luaH_get(call.L, call.table(1), call.given(2)),
  rawlen: (call) =>
    call.at(1).ttisstring() ? call.string(1).length : checkedLength(call.machine, call.table(1)),

  rawset(call) {
    const table = call.table(1);
    call.machine.budget.allocate(COST.entry);
    ltable.luaH_setfrom(call.L, table, call.given(2), call.given(3));
    table.flags = 0;
    return table;
  },

  collectgarbage(call) {
    const option = call.has(1) ? rawText(call.at(1)) : 'collect';
    if (option === 'count') call.machine.differs('environment', 'collectgarbage("count")');
    if (option === 'step') return true;
    return option === 'collect' || option === 'count'
      ? 0
      : call.fail('knows only "collect", "count" and "step"');
  },
});
