/** Builds the `t`, `f` and `e` of a task, fresh for each call and in the phone's key order. */
import { encode } from '../lua/bytes.ts';
import type { Table } from '../lua/fengari.ts';
import { COST } from '../lua/heap.ts';
import { visitingOrder } from '../lua/key-order.ts';
import { markPhoneOrder } from '../lua/library/iteration.ts';
import type { Machine } from '../lua/machine.ts';
import { addField, ByteString, newTable, type Plain } from '../lua/values.ts';
import { readDate } from '../todotxt/dates.ts';
import type { Task } from '../todotxt/task.ts';
import { FIELD_NAMES } from './fields.ts';

/** The `label` of each table that a script is handed. */
export type TaskTable = 'f' | 'e' | 'lists' | 'tags';

const FIELD_KEYS = FIELD_NAMES.map((name, index) => Object.assign(new ByteString(name), { index }));
/** The visiting order of `f`, by a bit mask of the fields that are present. */
const fieldOrders: (readonly (typeof FIELD_KEYS)[number][])[] = [];

export class TaskArguments {
  private readonly machine: Machine;
  /** Names and dates repeat from task to task, and making them is most of the cost. */
  private readonly strings = new Map<string, ByteString>();
  private readonly midnights = new Map<string, number | undefined>();

  constructor(machine: Machine) {
    this.machine = machine;
  }

  /** Only the first `count`: a function cannot tell that it was not given what it has no name for. */
  of(task: Task, count = 3): Plain[] {
    this.machine.budget.allocate(4 * COST.table + 10 * COST.entry + 3 * task.source.length);
    const args: Plain[] = [encode(task.source)];
    if (count > 1) args.push(this.fields(task));
    if (count > 2) args.push(this.extensions(task));
    return args;
  }

  private string(text: string): ByteString {
    let string = this.strings.get(text);
    if (!string) this.strings.set(text, (string = new ByteString(encode(text))));
    return string;
  }

  private midnight(text: string | undefined): number | undefined {
    if (text === undefined) return undefined;
    if (!this.midnights.has(text)) {
      const date = readDate(text);
      this.midnights.set(text, date && this.machine.calendar.moment(...date));
    }
    return this.midnights.get(text);
  }

  private table<Key extends ByteString>(
    label: TaskTable,
    keys: readonly Key[],
    valueOf: (key: Key) => Plain,
  ): Table {
    const table = newTable(this.machine.L);
    table.label = label;
    for (const key of keys) addField(table, key, valueOf(key));
    markPhoneOrder(table);
    return table;
  }

  private set(label: TaskTable, names: readonly string[]): Table {
    return this.table(label, visitingOrder(names.map((name) => this.string(name))), () => true);
  }

  private fields(task: Task): Table {
    // In the order of FIELD_NAMES.
    const values: Plain[] = [
      this.midnight(task.due),
      this.midnight(task.threshold),
      this.midnight(task.createdate),
      this.midnight(task.completiondate),
      encode(task.text),
      task.recurrence,
      task.completed,
      task.priority && this.string(task.priority),
      this.set('tags', task.tags),
      this.set('lists', task.lists),
    ];
    let present = 0;
    for (let index = 0; index < values.length; index++)
      if (values[index] !== undefined) present |= 1 << index;
    fieldOrders[present] ??= visitingOrder(
      FIELD_KEYS.filter(({ index }) => values[index] !== undefined),
    );
    return this.table('f', fieldOrders[present], ({ index }) => values[index]);
  }

  private extensions(task: Task): Table {
    const values = new Map<ByteString, string>();
    for (const [key, value] of task.extensions) values.set(this.string(key), encode(value));
    return this.table('e', visitingOrder([...values.keys()]), (key) => values.get(key));
  }
}
