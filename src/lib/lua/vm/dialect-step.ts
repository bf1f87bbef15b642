/** Runs before each instruction: charges the budget, and does what the phone does differently. */
import { COST } from '../costs.ts';
import { modulo } from '../numbers.ts';
import { Op, operand, Tag } from './fengari.ts';
import type { Instruction, RawTable, Slot, Thread } from './fengari.ts';
import type { State } from './state.ts';
import { ByteString } from './strings.ts';
import { areEqual, asBytes, asNumber } from './values.ts';

const { OP_CONCAT, OP_MOD, OP_DIV, OP_LEN, OP_EQ, OP_NEWTABLE, OP_CLOSURE } = Op;
const { OP_SETTABLE, OP_SETTABUP, OP_SETUPVAL, OP_SETLIST, OP_VARARG } = Op;
const EMPTY = new ByteString('');

/**
 * Joins the operands, which are always temporaries, into the first and empties the rest. That
 * leaves the VM nothing to copy, and the size is known before any memory is taken.
 */
function concatenate(state: State, L: Thread, { B, C }: Instruction): void {
  const base = L.ci.l_base;
  let joined = '';
  let first = C + 1;
  // From the right, as Lua does, up to an operand that needs a metamethod or is an error.
  for (; first > B; first--) {
    const bytes = asBytes(L.stack[base + first - 1]);
    if (bytes === undefined) break;
    state.budget.fitString(bytes.length + joined.length);
    joined = bytes + joined;
  }
  if (first >= C) return;
  state.budget.makeString(joined.length);
  L.stack[base + first].setsvalue(new ByteString(joined));
  for (let at = first + 1; at <= C; at++) L.stack[base + at].setsvalue(EMPTY);
}

/** Lua 5.2 calls `__eq` only if both tables have the same one. */
function checkEquality(state: State, left: Slot, right: Slot): void {
  if (left.type !== Tag.table || right.type !== Tag.table) return;
  if (!areEqual(state.metamethod(left, '__eq'), state.metamethod(right, '__eq')))
    state.differs('unequal-eq');
}

export class DialectStep {
  /** The VM's `%` cannot be replaced, so its result is corrected one instruction later. */
  private remainderSlot: Slot | undefined;
  private remainder = 0;

  before(state: State, L: Thread, instruction: Instruction): void {
    if (this.remainderSlot) {
      this.remainderSlot.value = this.remainder;
      this.remainderSlot = undefined;
    }
    const { budget } = state;
    const { A, B, C } = instruction;
    budget.work(1);

    switch (instruction.opcode) {
      case OP_CONCAT:
        return concatenate(state, L, instruction);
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
        if (subject.type === Tag.table) state.lengthOf(subject.value as RawTable);
        return;
      }
      case OP_EQ:
        return checkEquality(state, operand(L, B), operand(L, C));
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
        state.noteWrite(operand(L, A));
        return budget.allocate(COST.entry);
      case OP_SETTABUP:
      case OP_SETUPVAL:
        state.lastingWrites++;
        return budget.allocate(COST.entry);
    }
  }
}
