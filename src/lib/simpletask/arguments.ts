/** Builds the `t`, `f` and `e` of a task, fresh for each call and in the phone's key order. */
import { encode } from '../lua/bytes.ts';
import type { Table } from '../lua/fengari.ts';
import { COST, stringCost } from '../lua/heap.ts';
import { visitingOrder } from '../lua/key-order.ts';
import { LazyTable, type Contents } from '../lua/lazy-table.ts';
import type { Machine } from '../lua/machine.ts';
import { addField, ByteString, type Plain } from '../lua/values.ts';
import { readDate } from '../todotxt/dates.ts';
import type { Task } from '../todotxt/task.ts';
import { FIELD_NAMES } from './fields.ts';

/** The `label` of each table that a script is handed. */
export type TaskTable = 'f' | 'e' | 'lists' | 'tags';

const FIELD_KEYS = FIELD_NAMES.map((name) => new ByteString(name));
/** The visiting order of `f`, as places in FIELD_NAMES, by a bit mask of the fields that are present. */
const fieldOrders = new Map<number, number[]>();

function fieldOrder(values: Plain[]): number[] {
  let present = 0;
  for (let index = 0; index < values.length; index++)
    if (values[index] !== undefined) present |= 1 << index;
  let order = fieldOrders.get(present);
  if (!order) {
    const keys = visitingOrder(FIELD_KEYS.filter((_, index) => values[index] !== undefined));
    fieldOrders.set(present, (order = keys.map((key) => FIELD_KEYS.indexOf(key))));
  }
  return order;
}

export class TaskArguments {
  private readonly machine: Machine;
  /** Names and dates repeat from task to task, so each is converted once. */
  private readonly strings = new Map<string, ByteString>();
  private readonly midnights = new Map<string, number | null>();

  constructor(machine: Machine) {
    this.machine = machine;
  }

  of(task: Task): Plain[] {
    const { L, budget } = this.machine;
    budget.allocate(4 * COST.table + 10 * COST.entry);
    return [
      this.bytes(task, task.source),
      new LazyTable(L, 'f', (table) => this.fillFields(table, task)),
      new LazyTable(L, 'e', (table) => this.fillExtensions(table, task)),
    ];
  }

  /** Plain text is the task's own string, and so takes no new memory. */
  private bytes({ isAscii }: Task, text: string): string {
    if (isAscii) return text;
    this.machine.budget.allocate(stringCost(text.length));
    return encode(text);
  }

  private string(text: string): ByteString {
    let string = this.strings.get(text);
    if (!string) this.strings.set(text, (string = new ByteString(encode(text))));
    return string;
  }

  private midnight(text: string | undefined): number | undefined {
    if (text === undefined) return undefined;
    let seconds = this.midnights.get(text);
    if (seconds === undefined) {
      const date = readDate(text);
      this.midnights.set(text, (seconds = date ? this.machine.calendar.moment(...date) : null));
    }
    return seconds ?? undefined;
  }

  private set(label: TaskTable, names: readonly string[]): Table {
    return new LazyTable(this.machine.L, label, (table) => {
      for (const key of visitingOrder(names.map((name) => this.string(name))))
        addField(table, key, true);
    });
  }

  private fillFields(table: Contents, task: Task): void {
    // In the order of FIELD_NAMES.
    const values: Plain[] = [
      this.midnight(task.due),
      this.midnight(task.threshold),
      this.midnight(task.createdate),
      this.midnight(task.completiondate),
      this.bytes(task, task.text),
      task.recurrence,
      task.completed,
      task.priority && this.string(task.priority),
      this.set('tags', task.tags),
      this.set('lists', task.lists),
    ];
    for (const index of fieldOrder(values)) addField(table, FIELD_KEYS[index], values[index]);
  }

  private fillExtensions(table: Contents, task: Task): void {
    if (task.extensions.length === 0) return;
    const values = new Map<ByteString, string>();
    for (const [key, value] of task.extensions) values.set(this.string(key), encode(value));
    for (const key of visitingOrder([...values.keys()])) addField(table, key, values.get(key));
  }
}
