/** Runtime errors as data, so that they can be explained rather than quoted. */
import { encode, fromArray, toArray } from './bytes.ts';
import { ldebug, Op, type Thread, type Value } from './fengari.ts';
import type { Site } from './syntax.ts';
import { asNumber, bytesOf, push, typeName, type TypeName } from './values.ts';

/** The value that an operation could not work with. */
export interface Culprit {
  type: TypeName;
  origin: unknown;
  /** The variable or key that held it, where the compiler knows. */
  name?: string;
}

export type FaultCause =
  | { kind: 'index' | 'call' | 'arithmetic' | 'concatenate' | 'length'; culprit: Culprit }
  | { kind: 'compare'; culprit: Culprit; other: TypeName }
  | { kind: 'argument'; culprit: Culprit; name: string; position: number; wanted: string }
  | { kind: 'date-format' | 'pattern' | 'raised' | 'other'; detail: string }
  /** Stops the call here, but is no error on the phone. */
  | { kind: 'unavailable'; detail: string };

export type Fault = FaultCause & {
  site: Site | undefined;
  /** Whether `pcall` hands the script the same words as on the phone. */
  exactWording: boolean;
};

export const culpritOf = (value: Value): Culprit => ({
  type: typeName(value),
  origin: value.origin,
});

/** Throws a Lua error whose value is already on the stack. */
export function throwValue(L: Thread, cause: FaultCause, exactWording: boolean): never {
  const { machine } = L.l_G;
  machine.fault = { ...cause, site: machine.site(), exactWording };
  machine.keepLocals();
  return ldebug.luaG_errormsg(L);
}

/** `phoneWords` are LuaJ's, where they are on record. */
export function raise(L: Thread, cause: FaultCause, phoneWords?: string): never {
  const inLua = (L.ci.l_code ?? L.ci.previous?.l_code) != null;
  const site = inLua ? L.l_G.machine.site() : undefined;
  const words =
    phoneWords ?? ('detail' in cause ? encode(cause.detail) : `bad ${cause.culprit.type} value`);
  push(L, site ? `mainui:${site.line} ${words}` : words);
  return throwValue(L, cause, phoneWords !== undefined && (!inLua || site?.chunk === 'script'));
}

// Kept on the module, because a dev server may evaluate this file again after Fengari is patched.
const stockTypeError = (ldebug.stockTypeError ??= ldebug.luaG_typeerror);

/** Only Fengari's own error message can say which variable held a value. */
function namedCulprit(L: Thread, value: Value): Culprit {
  const culprit = culpritOf(value);
  try {
    stockTypeError(L, value, toArray('use'));
  } catch {
    culprit.name = /\((?!constant)\w+ '(\w+)'\)$/.exec(bytesOf(L.stack[L.top - 1]))?.[1];
  }
  return culprit;
}

const currentOpcode = ({ ci }: Thread): number | undefined => ci.l_code?.[ci.l_savedpc - 1].opcode;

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
    const reading = currentOpcode(L) !== Op.OP_SETTABLE;
    return raise(
      L,
      { kind: 'index', culprit },
      reading ? `attempt to index ? (a ${culprit.type} value)` : undefined,
    );
  },

  luaG_opinterror(L, left, right) {
    const culprit = namedCulprit(L, asNumber(left) === undefined ? left : right);
    const name = ARITHMETIC.get(currentOpcode(L) ?? -1);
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
    const { machine } = L.l_G;
    const detail = fromArray(format);
    if (detail.includes('stack overflow')) return machine.budget.tooDeep();
    if (!detail.includes('yield across')) return raise(L, { kind: 'other', detail });
    machine.differs('yield');
    return raise(L, { kind: 'unavailable', detail });
  },
};
