/** Runs before each instruction and tells the watcher what it sees. It sets nothing but origins. */
import { Op, operand, Tag } from './fengari.ts';
import type { Closure, Frame, Instruction, Table, Thread, Value } from './fengari.ts';
import type { Machine } from './machine.ts';
import type { Site } from './syntax.ts';
import { tableOf, toValue } from './values.ts';

const { OP_GETTABLE, OP_GETTABUP, OP_SELF, OP_EQ, OP_TEST, OP_TESTSET, OP_NOT, OP_LEN } = Op;
const { OP_SETTABLE, OP_RETURN } = Op;

export class WatchStep {
  // A lookup is reported one instruction later, once its result is in `slot`.
  private slot: Value | undefined;
  private table: Table | undefined;
  private frame: Frame | undefined;
  private site: Site | undefined;
  private readonly key = toValue(undefined);

  before(machine: Machine, L: Thread, { opcode, A, B, C }: Instruction): void {
    const { watcher } = machine;
    if (this.slot) this.report(machine, L, this.slot);

    switch (opcode) {
      case OP_GETTABUP:
        return this.expect(machine, L, (L.ci.func.value as Closure).upvals[B], A, C);
      case OP_GETTABLE:
      case OP_SELF:
        return this.expect(machine, L, operand(L, B), A, C);
      case OP_SETTABLE: {
        const table = tableOf(operand(L, A));
        if (table?.label) watcher.wrote(table, operand(L, B));
        return;
      }
      case OP_EQ: {
        const left = operand(L, B);
        const right = operand(L, C);
        if (left.origin || right.origin) watcher.compared(left, right, machine.site());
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
        if (table) machine.counted(table, '#');
        return;
      }
      case OP_RETURN: {
        const closure = L.ci.func.value as Closure;
        const wanted = L.ci.nresults > 0 && closure.p.linedefined > 0;
        if (wanted && !closure.p.returnsValues) watcher.usedMissingResult(closure);
      }
    }
  }

  private expect(machine: Machine, L: Thread, subject: Value, target: number, key: number): void {
    const table = tableOf(subject);
    if (table ? !table.label : subject.type !== Tag.string) return;
    this.slot = operand(L, target);
    this.table = table;
    this.frame = L.ci;
    this.site = machine.site();
    this.key.setfrom(operand(L, key));
  }

  private report({ watcher }: Machine, L: Thread, found: Value): void {
    this.slot = undefined;
    // Another frame means that an `__index` function took over.
    if (L.ci !== this.frame) return;
    if (this.table) found.origin = watcher.lookedUp(this.table, this.key, found, this.site);
    else if (found.type === Tag.nil) found.origin = watcher.indexedString(this.key, this.site);
  }
}
