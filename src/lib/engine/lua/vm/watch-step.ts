/** Runs before each instruction and tells the watcher what it sees. It sets nothing but origins. */
import { STEPS } from '../costs.ts';
import type { Site } from '../syntax.ts';
import type { Table } from '../value.ts';
import { Op, operand, Tag } from './fengari.ts';
import type { Closure, Frame, Instruction, Slot, Thread } from './fengari.ts';
import { toSlot } from './slots.ts';
import type { State } from './state.ts';
import { tableOf } from './values.ts';

const { OP_GETTABLE, OP_GETTABUP, OP_SELF, OP_EQ, OP_TEST, OP_TESTSET, OP_NOT, OP_LEN } = Op;
const { OP_SETTABLE, OP_RETURN } = Op;

export class WatchStep {
  // A lookup is reported one instruction later, once its result is in `slot`.
  private slot: Slot | undefined;
  private table: Table | undefined;
  private frame: Frame | undefined;
  private site: Site | undefined;
  private readonly key = toSlot(undefined);

  before(state: State, L: Thread, { opcode, A, B, C }: Instruction): void {
    const { watcher } = state;
    if (this.slot) this.report(state, L, this.slot);

    switch (opcode) {
      case OP_GETTABUP:
        return this.expect(state, L, (L.ci.func.value as Closure).upvals[B], A, C);
      case OP_GETTABLE:
      case OP_SELF:
        return this.expect(state, L, operand(L, B), A, C);
      case OP_SETTABLE: {
        const table = tableOf(operand(L, A));
        if (table?.label) watcher.wrote(table, operand(L, B));
        return;
      }
      case OP_EQ: {
        const left = operand(L, B);
        const right = operand(L, C);
        if (left.origin || right.origin) watcher.compared(left, right, state.site());
        return;
      }
      case OP_TEST:
      case OP_TESTSET:
      case OP_NOT: {
        const value = operand(L, opcode === OP_TEST ? A : B);
        if (value.origin) watcher.tested(value);
        return;
      }
      case OP_LEN: {
        const table = tableOf(operand(L, B));
        if (table) state.counted(table, '#');
        return;
      }
      case OP_RETURN: {
        const { linedefined, returnsValues, definition } = (L.ci.func.value as Closure).p;
        if (L.ci.nresults > 0 && linedefined > 0 && !returnsValues)
          watcher.usedMissingResult(definition);
      }
    }
  }

  private expect(state: State, L: Thread, subject: Slot, target: number, key: number): void {
    const table = tableOf(subject);
    if (table ? !table.label : subject.type !== Tag.string) return;
    state.budget.work(STEPS.lookup);
    this.slot = operand(L, target);
    this.table = table;
    this.frame = L.ci;
    this.site = state.site();
    this.key.setfrom(operand(L, key));
  }

  private report({ watcher }: State, L: Thread, found: Slot): void {
    this.slot = undefined;
    // Another frame means that an `__index` function took over.
    if (L.ci !== this.frame) return;
    if (this.table) found.origin = watcher.lookedUp(this.table, this.key, found, this.site);
    else if (found.type === Tag.nil) found.origin = watcher.indexedString(this.key, this.site);
  }
}
