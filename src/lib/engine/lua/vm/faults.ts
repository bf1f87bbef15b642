/** Raises Lua errors in the phone's words, and keeps each as a `Fault`. */
import { encode, fromArray, toArray } from '../bytes.ts';
import { STEPS } from '../costs.ts';
import type { Culprit, FaultCause } from '../fault.ts';
import type { Value } from '../value.ts';
import { ldebug, Op, type Frame, type Slot, type Thread } from './fengari.ts';
import { push } from './slots.ts';
import { stateOf } from './state.ts';
import { asNumber, bytesOf, typeName } from './values.ts';

export const culpritOf = (value: Value): Culprit => ({
  type: typeName(value),
  origin: value.origin,
});

const opcodeIn = (frame: Frame): number | undefined => frame.l_code?.[frame.l_savedpc - 1].opcode;

/** Throws a Lua error whose value is already on the stack. */
export function throwValue(L: Thread, cause: FaultCause, exactWording: boolean): never {
  const state = stateOf(L);
  state.fault = { ...cause, site: state.site(), exactWording };
  state.budget.work(STEPS.error);
  state.keepLocals();
  return ldebug.luaG_errormsg(L);
}

/** `phoneWords` are LuaJ's, where they are on record. */
export function raise(L: Thread, cause: FaultCause, phoneWords?: string): never {
  const inLua = (L.ci.l_code ?? L.ci.previous?.l_code) != null;
  const site = inLua ? stateOf(L).site() : undefined;
  const words =
    phoneWords ?? ('detail' in cause ? encode(cause.detail) : `bad ${cause.culprit.type} value`);
  push(L, site ? `mainui:${site.line} ${words}` : words);
  // On the phone a function that ends in a call has already left, and puts no line in the message.
  const isTailCall = !L.ci.l_code && !!L.ci.previous && opcodeIn(L.ci.previous) === Op.OP_TAILCALL;
  return throwValue(
    L,
    cause,
    phoneWords !== undefined && !isTailCall && (!inLua || site?.chunk === 'script'),
  );
}

// Kept on the module, because a dev server may evaluate this file again after Fengari is patched.
const stockTypeError = (ldebug.stockTypeError ??= ldebug.luaG_typeerror);

/** Only Fengari's own error message can say which variable held a value. */
function namedCulprit(L: Thread, value: Slot): Culprit {
  const culprit = culpritOf(value);
  try {
    stockTypeError(L, value, toArray('use'));
  } catch {
    culprit.name = /\((?!constant)\w+ '(\w+)'\)$/.exec(bytesOf(L.stack[L.top - 1]))?.[1];
  }
  return culprit;
}

const ARITHMETIC = new Map(
  ['ADD', 'SUB', 'MUL', 'DIV', 'MOD', 'POW'].map((name) => [Op[`OP_${name}`], name.toLowerCase()]),
);

export const errorHandlers: Partial<typeof ldebug> = {
  luaG_typeerror(L, value, operation) {
    const culprit = namedCulprit(L, value);
    const verb = fromArray(operation);
    if (verb === 'call')
      return raise(L, { kind: 'call', culprit }, `attempt to call ${culprit.type}`);
    if (verb !== 'index') return raise(L, { kind: 'length', culprit });
    const reading = opcodeIn(L.ci) !== Op.OP_SETTABLE;
    return raise(
      L,
      { kind: 'index', culprit },
      reading ? `attempt to index ? (a ${culprit.type} value)` : undefined,
    );
  },

  luaG_opinterror(L, left, right) {
    const culprit = namedCulprit(L, asNumber(left) === undefined ? left : right);
    const name = ARITHMETIC.get(opcodeIn(L.ci) ?? -1);
    const words = `attempt to perform arithmetic __${name} on ${typeName(left)} and ${typeName(right)}`;
    return raise(
      L,
      { kind: 'arithmetic', culprit },
      name && right.ttisnumber() && !left.ttisstring() ? words : undefined,
    );
  },

  luaG_concaterror(L, left, right) {
    const culprit = namedCulprit(L, left.ttisstring() || left.ttisnumber() ? right : left);
    return raise(
      L,
      { kind: 'concatenate', culprit },
      `attempt to concatenate ${typeName(left)} and ${typeName(right)}`,
    );
  },

  luaG_ordererror(L, left, right) {
    const blameLeft = !left.ttisnumber() && (!left.ttisstring() || right.ttisnumber());
    const [culprit, other] = blameLeft ? [left, right] : [right, left];
    return raise(L, { kind: 'compare', culprit: namedCulprit(L, culprit), other: typeName(other) });
  },

  luaG_runerror(L, format) {
    const state = stateOf(L);
    const detail = fromArray(format);
    if (detail.includes('stack overflow')) return state.budget.tooDeep();
    if (!detail.includes('yield across')) return raise(L, { kind: 'other', detail });
    state.differs('yield');
    return raise(L, { kind: 'unavailable', detail });
  },
};
