/** Builds the `t`, `f` and `e` of a task, fresh for each call and in the phone's key order. */
import { encode } from '../lua/bytes.ts';
import { EARLIEST } from '../lua/calendar.ts';
import { COST, stringCost } from '../lua/costs.ts';
import type { Machine } from '../lua/machine.ts';
import type { LuaString, Plain, Table } from '../lua/value.ts';
import { visitingOrder } from '../lua/visiting-order.ts';
import { luaStringOf, type Filling } from '../lua/vm/index.ts';
import { readDate } from '../todotxt/dates.ts';
import type { Task } from '../todotxt/task.ts';
import { FIELD_NAMES } from './fields.ts';

/** The `label` of each table that a script is handed. */
export type TaskTable = 'f' | 'e' | 'lists' | 'tags';

const FIELD_KEYS = FIELD_NAMES.map(luaStringOf);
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
  private readonly strings = new Map<string, LuaString>();
  private readonly midnights = new Map<string, number | null>();

  constructor(machine: Machine) {
    this.machine = machine;
  }

  of(task: Task): Plain[] {
    this.machine.budget.allocate(4 * COST.table + 10 * COST.entry);
    return [
      this.bytes(task, task.source),
      this.machine.lazyTable('f', (table) => this.fillFields(table, task)),
      this.machine.lazyTable('e', (table) => this.fillExtensions(table, task)),
    ];
  }

  /** Plain text is the task's own string, and so takes no new memory. */
  private bytes({ isAscii }: Task, text: string): string {
    if (isAscii) return text;
    this.machine.budget.allocate(stringCost(text.length));
    return encode(text);
  }

  private string(text: string): LuaString {
    let string = this.strings.get(text);
    if (!string) this.strings.set(text, (string = luaStringOf(encode(text))));
    return string;
  }

  private midnight(text: string | undefined): number | undefined {
    if (text === undefined) return undefined;
    let seconds = this.midnights.get(text);
    if (seconds === undefined) {
      const date = readDate(text);
      this.midnights.set(text, (seconds = date ? this.machine.calendar.moment(...date) : null));
    }
    if (seconds === null) return undefined;
    return seconds < EARLIEST
      ? seconds + 2 * 86_400 * this.machine.differs('early-task-date')
      : seconds;
  }

  private set(label: TaskTable, names: readonly string[]): Table {
    return this.machine.lazyTable(label, (table) => {
      for (const key of visitingOrder(names.map((name) => this.string(name)))) table.add(key, true);
    });
  }

  private fillFields(table: Filling, task: Task): void {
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
    for (const index of fieldOrder(values)) table.add(FIELD_KEYS[index], values[index]);
  }

  private fillExtensions(table: Filling, task: Task): void {
    if (task.extensions.length === 0) return;
    const values = new Map<LuaString, string>();
    for (const [key, value] of task.extensions) values.set(this.string(key), encode(value));
    for (const key of visitingOrder([...values.keys()])) table.add(key, values.get(key));
  }
}
