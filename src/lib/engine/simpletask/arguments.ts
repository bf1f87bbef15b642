/** Builds the `t`, `f` and `e` of a task, fresh for each call and in the phone's key order. */
import { encode } from '../lua/bytes.ts';
import { EARLIEST } from '../lua/calendar.ts';
import { COST, stringCost } from '../lua/costs.ts';
import type { Machine } from '../lua/machine.ts';
import type { LuaString, Plain, Table } from '../lua/value.ts';
import { visitingOrder } from '../lua/visiting-order.ts';
import { luaStringOf, type Contents } from '../lua/vm/index.ts';
import { readDate } from '../todotxt/dates.ts';
import type { Task } from '../todotxt/task.ts';
import { FIELD_NAMES, type FieldName } from './fields.ts';

/** The `label` of each table that a script is handed. */
export type TaskTable = 'f' | 'e' | 'lists' | 'tags';

type Entries = ReturnType<Contents['entries']>;

const inPhoneOrder = (values: Map<LuaString, Plain>): Entries =>
  visitingOrder([...values.keys()]).map((key) => [key, values.get(key)]);

const FIELD_KEYS = FIELD_NAMES.map(luaStringOf);

/** The part of a task that one of its tables shows. */
abstract class Part<Source> {
  protected readonly source: Source;
  protected readonly values: TaskArguments;

  constructor(source: Source, values: TaskArguments) {
    this.source = source;
    this.values = values;
  }
}

class Names extends Part<readonly string[]> implements Contents {
  entries(): Entries {
    return visitingOrder(this.source.map((name) => this.values.string(name))).map((key) => [
      key,
      true,
    ]);
  }

  at(key: string): Plain {
    return this.source.some((name) => this.values.string(name).bytes === key) || undefined;
  }
}

class Extensions extends Part<Task['extensions']> implements Contents {
  entries(): Entries {
    return inPhoneOrder(
      new Map(this.source.map(([key, value]) => [this.values.string(key), encode(value)])),
    );
  }

  at(key: string): Plain {
    const found = this.source.findLast(([name]) => this.values.string(name).bytes === key);
    return found && encode(found[1]);
  }
}

class Fields extends Part<Task> implements Contents {
  private tags: Table | undefined = undefined;
  private lists: Table | undefined = undefined;

  entries(): Entries {
    const all: Entries = FIELD_KEYS.map((key) => [key, this.at(key.bytes)]);
    return inPhoneOrder(new Map(all.filter(([, value]) => value !== undefined)));
  }

  at(key: string): Plain {
    const { source: task, values } = this;
    const name = key as FieldName;
    switch (name) {
      case 'due':
      case 'threshold':
      case 'createdate':
      case 'completiondate':
        return values.midnight(task[name]);
      case 'text':
        return values.bytes(task, task.text);
      case 'recurrence':
        return task.recurrence;
      case 'completed':
        return task.completed;
      case 'priority':
        return task.priority && values.string(task.priority);
      case 'tags':
        return (this.tags ??= values.set('tags', task.tags));
      case 'lists':
        return (this.lists ??= values.set('lists', task.lists));
    }
  }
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
      this.machine.lazyTable('f', new Fields(task, this)),
      this.machine.lazyTable('e', new Extensions(task.extensions, this)),
    ];
  }

  /** Plain text is the task's own string, and so takes no new memory. */
  bytes({ isAscii }: Task, text: string): string {
    if (isAscii) return text;
    this.machine.budget.allocate(stringCost(text.length));
    return encode(text);
  }

  string(text: string): LuaString {
    let string = this.strings.get(text);
    if (!string) this.strings.set(text, (string = luaStringOf(encode(text))));
    return string;
  }

  midnight(text: string | undefined): number | undefined {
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

  set(label: 'lists' | 'tags', names: readonly string[]): Table {
    return this.machine.lazyTable(label, new Names(names, this));
  }
}
