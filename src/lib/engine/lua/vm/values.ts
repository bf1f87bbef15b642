/** Making and reading values, for code that does not know how Fengari keeps them. */
import { STEPS } from '../costs.ts';
import { decode, part } from '../bytes.ts';
import { numberText, readNumber } from '../numbers.ts';
import type { Definition, LuaString, Plain, Table, TypeName, Value } from '../value.ts';
import { lobject, lvm, Tag, type Closure, type RawString, type Slot } from './fengari.ts';
import { toSlot } from './slots.ts';
import { ByteString, stringBytes } from './strings.ts';

const inside = (value: Value): Slot => value as Slot;

export const NIL: Value = lobject.luaO_nilobject;
export const toValue: (plain: Plain) => Value = toSlot;
export const luaStringOf = (bytes: string): LuaString => new ByteString(bytes);

export function withOrigin(plain: Plain, origin: unknown): Value {
  const value = toValue(plain);
  value.origin = origin;
  return value;
}

export const isNil = (value: Value): boolean => inside(value).type === Tag.nil;
export const isString = (value: Value): boolean => inside(value).ttisstring();
export const isFunction = (value: Value): boolean => inside(value).ttisfunction();
export const isTruthy = (value: Value): boolean => !inside(value).l_isfalse();
/** Without `__eq`. */
export const areEqual = (left: Value, right: Value): boolean =>
  lvm.luaV_rawequalobj(inside(left), inside(right)) === 1;

/** Only for a string. */
export const bytesOf = (value: Value): string => stringBytes(inside(value).value as RawString);
export const numberOf = (value: Value): number | undefined =>
  inside(value).ttisnumber() ? (inside(value).value as number) : undefined;
export const tableOf = (value: Value): Table | undefined =>
  inside(value).type === Tag.table ? (inside(value).value as Table) : undefined;
/** Absent for anything but a function written in Lua. */
export const definitionOf = (value: Value): Definition | undefined =>
  inside(value).type === Tag.closure ? (inside(value).value as Closure).p.definition : undefined;

const TYPE_NAMES: TypeName[] = [
  'nil',
  'boolean',
  'userdata',
  'number',
  'string',
  'table',
  'function',
  'userdata',
  'thread',
];
export const typeName = (value: Value): TypeName => TYPE_NAMES[inside(value).ttnov()];

/** A string's bytes, or a number's digits. */
export function asBytes(value: Value): string | undefined {
  if (isString(value)) return bytesOf(value);
  const number = numberOf(value);
  return number === undefined ? undefined : numberText(number);
}

/** The steps that `asBytes` takes. Only a fraction is slow to write. */
export const stepsAsText = (value: Value): number =>
  (numberOf(value) ?? 0) % 1 === 0 ? 0 : STEPS.fractionAsText;

/** A number, or a string that reads as one. The phone has no negative zero. */
export function asNumber(value: Value): number | undefined {
  const number = numberOf(value);
  if (number !== undefined) return number + 0;
  return isString(value) ? readNumber(bytesOf(value)) : undefined;
}

/** The phone reads past the end of such a text when it looks for the digits. */
export const isBareHexPrefix = (value: Value): boolean =>
  isString(value) && /^ *0x$/i.test(bytesOf(value));

/** Any value as the app turns it into text, which ignores `__tostring`. */
export function rawBytes(value: Value): string {
  const { type, value: content } = inside(value);
  if (type === Tag.nil) return 'nil';
  if (type === Tag.boolean) return String(content);
  const { id = 0 } = content as { id?: number };
  return asBytes(value) ?? `${typeName(value)}: ${id.toString(16).padStart(8, '0')}`;
}

/** Cut after `most` bytes, for text that only describes the value. */
export function rawText(value: Value, most = Infinity): string {
  const bytes = rawBytes(value);
  return bytes.length > most ? `${decode(part(bytes, 0, most))}…` : decode(bytes);
}
