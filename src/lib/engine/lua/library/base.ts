import { LIMITS } from '../../limits.ts';
import { decode, encode } from '../bytes.ts';
import { COST } from '../costs.ts';
import { readNumber } from '../numbers.ts';
import type { Plain, Value } from '../value.ts';
import {
  areEqual,
  asBytes,
  stepsAsText,
  asNumber,
  bytesOf,
  isBareHexPrefix,
  isFunction,
  isNil,
  isString,
  isTruthy,
  natives,
  rawBytes,
  rawText,
  tableOf,
  toValue,
  typeName,
  withOrigin,
  type Call,
} from '../vm/index.ts';

export function toText(call: Call, value: Value): Value {
  const custom = call.host.metamethod(value, '__tostring');
  if (!isNil(custom)) return call.invoke(custom, [value]);
  call.host.budget.work(stepsAsText(value));
  const hasAddress = tableOf(value) || isFunction(value) || typeName(value) === 'thread';
  return toValue(rawBytes(value) + '0'.repeat(hasAddress ? call.host.differs('address') : 0));
}

function raiseMessage(call: Call, message: Value): never {
  const bytes = asBytes(message);
  if (bytes !== undefined)
    return call.raise({ kind: 'raised', detail: decode(bytes.slice(0, 300)) }, bytes);
  return call.raiseValue(message, {
    kind: 'raised',
    detail: isNil(message) ? 'nil' : `a ${typeName(message)}`,
  });
}

function readPieces(call: Call, reader: Value): string {
  let source = '';
  for (;;) {
    const piece = asBytes(call.invoke(reader, []));
    if (!piece) return source;
    call.host.budget.fitString(source.length + piece.length);
    call.host.budget.work(16);
    source += piece;
  }
}

function load(call: Call): Plain | Plain[] {
  const { host } = call;
  const source = asBytes(call.at(1)) ?? readPieces(call, call.callable(1));
  if (source.startsWith('\x1b')) {
    host.differs('unavailable', 'a binary chunk');
    return [undefined, 'binary chunks do not load in this preview'];
  }
  if (source.length > LIMITS.codeCharacters)
    host.budget.stop('size', 'the code given to `load` passed the size limit');
  host.budget.allocate(source.length * COST.instruction);
  host.budget.work(source.length * 8);
  const { chunk, fault } = call.compile(
    decode(source),
    call.has(4) ? call.at(4) : toValue(host.globals),
  );
  if (!fault) return chunk;
  return [undefined, host.differs('error-wording') ? 'other words' : encode(fault.detail)];
}

export const base = natives('', {
  assert: (call) =>
    !isTruthy(call.at(1))
      ? raiseMessage(call, toValue(call.has(2) ? call.string(2) : 'assertion failed!'))
      : call.from(1),
  error: (call) => raiseMessage(call, call.at(1)),
  load,
  type: (call) => typeName(call.given(1)),

  tostring(call) {
    if (isNil(call.given(1))) call.host.quirk('nil-as-text', '', call.at(1));
    return toText(call, call.at(1));
  },

  tonumber(call) {
    call.host.budget.work(20);
    if (!call.has(2)) {
      if (isBareHexPrefix(call.given(1))) call.host.differs('bare-0x');
      const number = asNumber(call.at(1));
      return number === undefined
        ? undefined
        : withOrigin(number, call.host.watcher.converted('tonumber'));
    }
    const radix = call.int(2);
    return radix < 2 || radix > 36
      ? call.fail('needs a base from 2 to 36')
      : readNumber(call.string(1), radix);
  },

  select(call) {
    const total = call.count - 1;
    if (isString(call.at(1)) && bytesOf(call.at(1)) === '#') return total;
    const position = call.int(1);
    if (position === 0 || position < -total) call.fail('was given a position that does not exist');
    return call.from(position < 0 ? total + position + 2 : position + 1);
  },

  getmetatable(call) {
    const value = call.given(1);
    const mask = call.host.metamethod(value, '__metatable');
    return isNil(mask) ? call.host.metatableOf(value) : mask;
  },

  setmetatable(call) {
    const table = call.table(1);
    if (!isNil(call.host.metamethod(call.at(1), '__metatable')))
      call.fail('cannot change a protected metatable');
    table.metatable = isNil(call.given(2)) ? null : call.table(2);
    if (!isNil(call.host.metamethod(call.at(1), '__mode'))) call.host.differs('weak-table');
    return table;
  },

  rawequal: (call) => areEqual(call.given(1), call.given(2)),
  rawget: (call) => call.host.rawGet(call.table(1), call.given(2)),
  rawlen: (call) =>
    isString(call.at(1)) ? call.string(1).length : call.host.lengthOf(call.table(1)),

  rawset(call) {
    const table = call.table(1);
    call.host.budget.allocate(COST.entry);
    call.host.noteWrite(call.at(1));
    call.host.rawSet(table, call.given(2), call.given(3));
    return table;
  },

  collectgarbage(call) {
    const option = call.has(1) ? rawText(call.at(1)) : 'collect';
    if (option === 'count')
      return 1000 * call.host.differs('environment', 'collectgarbage("count")');
    if (option === 'step') return true;
    return option === 'collect' ? 0 : call.fail('knows only "collect", "count" and "step"');
  },
});
