/** Runs before each instruction: charges the budget, and does what the phone does differently. */
import {
  ltable,
  Op,
  operand,
  Tag,
  type Instruction,
  type Table,
  type Thread,
  type Value,
} from './fengari.ts';
import { COST } from './heap.ts';
import type { Machine } from './machine.ts';
import { modulo } from './numbers.ts';
import { asBytes, asNumber, ByteString, metamethod } from './values.ts';

const { OP_CONCAT, OP_MOD, OP_DIV, OP_LEN, OP_EQ, OP_NEWTABLE, OP_CLOSURE } = Op;
const { OP_SETTABLE, OP_SETTABUP, OP_SETUPVAL, OP_SETLIST, OP_VARARG } = Op;
const EMPTY = new ByteString('');

/**
 * Joins the operands, which are always temporaries, into the first and empties the rest. That
 * leaves the VM nothing to copy, and the size is known before any memory is taken.
 */
function concatenate(machine: Machine, L: Thread, { B, C }: Instruction): void {
  const base = L.ci.l_base;
  let joined = '';
  let first = C + 1;
  // From the right, as Lua does, up to an operand that needs a metamethod or is an error.
  for (; first > B; first--) {
    const bytes = asBytes(L.stack[base + first - 1]);
    if (bytes === undefined) break;
    machine.budget.fitString(bytes.length + joined.length);
    joined = bytes + joined;
  }
  if (first >= C) return;
  machine.budget.makeString(joined.length);
  L.stack[base + first].setsvalue(new ByteString(joined));
  for (let at = first + 1; at <= C; at++) L.stack[base + at].setsvalue(EMPTY);
}

/** The length of a table with gaps depends on LuaJ's memory layout, which is not copied. */
export function checkedLength(machine: Machine, table: Table): number {
  const length = ltable.luaH_getn(table);
  const others = table.strong.size - length;
  if (others === 0) return length;
  let positions = 0;
  let scanned = 0;
  // New keys are last, and a long array with a few named keys should not be read through each time.
  for (let entry = table.l; entry && scanned < Math.abs(others) + 64; entry = entry.p, scanned++) {
    const key = entry.key.value;
    if (Number.isInteger(key) && (key as number) > length) positions++;
  }
  machine.budget.work(scanned);
  if (others < 0 || positions > 0) machine.differs('length-with-holes');
  return length;
}

/** Lua 5.2 calls `__eq` only if both tables have the same one. */
function checkEquality(machine: Machine, L: Thread, left: Value, right: Value): void {
  if (left.type !== Tag.table || right.type !== Tag.table) return;
  if (metamethod(L, left, '__eq').value !== metamethod(L, right, '__eq').value)
    machine.differs('unequal-eq');
}

export class DialectStep {
  /** The VM's `%` cannot be replaced, so its result is corrected one instruction later. */
  private remainderSlot: Value | undefined;
  private remainder = 0;

  before(machine: Machine, L: Thread, instruction: Instruction): void {
    if (this.remainderSlot) {
      this.remainderSlot.value = this.remainder;
      this.remainderSlot = undefined;
    }
    const { budget } = machine;
    const { A, B, C } = instruction;
    budget.work(1);

    switch (instruction.opcode) {
      case OP_CONCAT:
        return concatenate(machine, L, instruction);
      case OP_MOD: {
        const left = asNumber(operand(L, B));
        const right = asNumber(operand(L, C));
        if (left === undefined || right === undefined) return;
        this.remainderSlot = operand(L, A);
        this.remainder = modulo(left, right);
        return;
      }
      case OP_DIV: {
        const divisor = operand(L, C);
        if (Object.is(divisor.value, -0)) divisor.value = 0;
        return;
      }
      case OP_LEN: {
        const subject = operand(L, B);
        if (subject.type === Tag.table) checkedLength(machine, subject.value as Table);
        return;
      }
      case OP_EQ:
        return checkEquality(machine, L, operand(L, B), operand(L, C));
      case OP_NEWTABLE:
        return budget.allocate(COST.table);
      case OP_CLOSURE:
        return budget.allocate(COST.closure);
      case OP_SETLIST:
        return budget.allocate(COST.entry * (B || L.top - L.ci.l_base));
      case OP_VARARG:
        budget.fitValues(L.ci.l_base - L.ci.funcOff);
        return budget.allocate(COST.slot * (L.ci.l_base - L.ci.funcOff));
      case OP_SETTABLE:
        machine.noteWrite(operand(L, A));
        return budget.allocate(COST.entry);
      case OP_SETTABUP:
      case OP_SETUPVAL:
        machine.lastingWrites++;
        return budget.allocate(COST.entry);
    }
  }
}
