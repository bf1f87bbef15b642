/**
 * The app calls `onSort` anew for every comparison, before it reloads the script. Here it is
 * called once a task, which is the same unless the callback remembers or changes something.
 */
import type { Task } from '../todotxt/task.ts';
import type { Callbacks } from './callbacks.ts';

const SECOND_OPINIONS = 20;

export class LuaSort {
  private readonly callbacks: Callbacks;
  private readonly firstKeys: [Task, string][] = [];
  private hasEffects = false;

  constructor(callbacks: Callbacks) {
    this.callbacks = callbacks;
  }

  readonly key = (task: Task): string => {
    const { machine } = this.callbacks;
    const before = machine.lastingWrites;
    const key = this.callbacks.ask('onSort', task)?.text ?? '';
    this.hasEffects ||= machine.lastingWrites > before;
    if (this.firstKeys.length < SECOND_OPINIONS) this.firstKeys.push([task, key]);
    return key;
  };

  /** Calls `onSort` again, so it must come after the result has been taken. */
  reportDifferences(): void {
    if (!this.hasEffects) return;
    const { machine } = this.callbacks;
    const callee = this.callbacks.find('onSort');
    const changes = this.firstKeys.some(([task, key]) => {
      const again = machine.call(callee, this.callbacks.arguments.of(task));
      return (again.fault ? '' : machine.show(again.value)) !== key;
    });
    this.callbacks.reportDifference('onSort', changes ? 'changing-sort-key' : 'sort-side-effect');
  }
}
