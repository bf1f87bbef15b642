/** Runs before each instruction: charges the budget, and does what the phone does differently. */
import { COST } from '../costs.ts';
import { modulo } from '../numbers.ts';
import { Op, operand, Tag } from './fengari.ts';
import type { Closure, Instruction, RawTable, Slot, Thread } from './fengari.ts';
import { noteStore } from './layout.ts';
import type { State } from './state.ts';
import { ByteString } from './strings.ts';
import { areEqual, asBytes, asNumber, isBareHexPrefix, bytesOf, stepsAsText } from './values.ts';

const { OP_CONCAT, OP_MOD, OP_DIV, OP_LEN, OP_EQ, OP_NEWTABLE, OP_CLOSURE } = Op;
const { OP_SETTABLE, OP_SETTABUP, OP_SETUPVAL, OP_SETLIST, OP_VARARG } = Op;
const { OP_ADD, OP_SUB, OP_MUL, OP_POW, OP_LT, OP_LE, OP_TAILCALL } = Op;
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
    state.budget.work(stepsAsText(L.stack[base + first - 1]));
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

/** Two long strings are compared byte by byte. */
function chargeComparison(state: State, left: Slot, right: Slot): void {
  if (left.ttisstring() && right.ttisstring())
    state.budget.work(Math.min(bytesOf(left).length, bytesOf(right).length) >> 6);
}

function checkNumerals(state: State, L: Thread, { B, C }: Instruction): void {
  if (isBareHexPrefix(operand(L, B)) || isBareHexPrefix(operand(L, C))) state.differs('bare-0x');
}

function store(state: State, target: Slot, key: Slot, value: Slot): void {
  if (target.type === Tag.table) noteStore(target.value as RawTable, key, value);
  state.noteWrite(target);
  // A key is hashed byte by byte.
  if (key.ttisstring()) state.budget.work(bytesOf(key).length >> 3);
  state.budget.allocate(COST.entry);
}

export class DialectStep {
  /** The VM's `%` cannot be replaced, so its result is corrected one instruction later. */
  private remainderSlot: Slot | undefined;
  private remainder = 0;
  /** A constructor with keys makes room in the hash part. Its table exists one instruction later. */
  private keyedTable: Slot | undefined;

  before(state: State, L: Thread, instruction: Instruction): void {
    if (this.remainderSlot) {
      this.remainderSlot.value = this.remainder;
      this.remainderSlot = undefined;
    }
    if (this.keyedTable) {
      (this.keyedTable.value as RawTable).hasHashPart = true;
      this.keyedTable = undefined;
    }
    const { budget } = state;
    const { A, B, C } = instruction;
    budget.work(1);

    switch (instruction.opcode) {
      case OP_CONCAT:
        return concatenate(state, L, instruction);
      case OP_ADD:
      case OP_SUB:
      case OP_MUL:
      case OP_POW:
        return checkNumerals(state, L, instruction);
      case OP_MOD: {
        checkNumerals(state, L, instruction);
        const left = asNumber(operand(L, B));
        const right = asNumber(operand(L, C));
        if (left === undefined || right === undefined) return;
        this.remainderSlot = operand(L, A);
        this.remainder = modulo(left, right);
        return;
      }
      case OP_DIV: {
        checkNumerals(state, L, instruction);
        const divisor = operand(L, C);
        if (Object.is(divisor.value, -0)) divisor.value = 0;
        return;
      }
      case OP_LEN: {
        const subject = operand(L, B);
        if (subject.type === Tag.table) state.lengthOf(subject.value as RawTable);
        return;
      }
      case OP_LT:
      case OP_LE:
        return chargeComparison(state, operand(L, B), operand(L, C));
      case OP_TAILCALL:
        return budget.work(2);
      case OP_EQ:
        chargeComparison(state, operand(L, B), operand(L, C));
        return checkEquality(state, operand(L, B), operand(L, C));
      case OP_NEWTABLE:
        if (C > 0) this.keyedTable = operand(L, A);
        return budget.allocate(COST.table);
      case OP_CLOSURE:
        return budget.allocate(COST.closure);
      case OP_SETLIST:
        // The items may hold a `nil`. The first `#` looks.
        (operand(L, A).value as RawTable).mayHaveGap = true;
        return budget.allocate(COST.entry * (B || L.top - L.ci.l_base));
      case OP_VARARG:
        budget.fitValues(L.ci.l_base - L.ci.funcOff);
        return budget.allocate(COST.slot * (L.ci.l_base - L.ci.funcOff));
      case OP_SETTABLE:
        return store(state, operand(L, A), operand(L, B), operand(L, C));
      case OP_SETTABUP:
        return store(state, (L.ci.func.value as Closure).upvals[A], operand(L, B), operand(L, C));
      case OP_SETUPVAL:
        state.noteUpvalueWrite((L.ci.func.value as Closure).upvals[B]);
        return budget.allocate(COST.entry);
    }
  }
}
