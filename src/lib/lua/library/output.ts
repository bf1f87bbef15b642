/** `print`, and the three functions that the app adds. */
import type { Table, Value } from '../fengari.ts';
import { entries, rawBytes, tableOf, typeName } from '../values.ts';
import { toText } from './base.ts';
import { beginWalk } from './iteration.ts';
import { natives, type Call, type Native } from './native.ts';

const sendTo =
  (channel: 'toasts' | 'logs'): Native =>
  (call) => {
    const { machine } = call;
    if (tableOf(call.at(1))) machine.differs('address');
    machine.lastingWrites++;
    machine.output[channel].push(machine.show(call.at(1)));
    return undefined;
  };

function printTable(call: Call): string {
  const { machine } = call;
  const seen = new Set<Table>();
  let length = 0;

  const scalar = (value: Value): string => {
    const bare = typeName(value) === 'number' || typeName(value) === 'boolean';
    const bytes = rawBytes(toText(call, value));
    return bare ? bytes : `'${bytes}'`;
  };
  const layOut = (table: Table, indent: string): string => {
    if (seen.has(table) && table.strong.size > 0) {
      machine.differs('shared-table');
      return '{...}';
    }
    seen.add(table);
    beginWalk(call, table);
    const lines = [...entries(table)].map(({ key, value }) => {
      const inner = tableOf(value);
      const start = `${indent}\t[${scalar(key)}] = ${inner ? '' : scalar(value)}`;
      machine.budget.fitString((length += start.length + indent.length));
      machine.budget.work(8);
      return inner ? start + layOut(inner, `${indent}\t`) : start;
    });
    return `{\n${lines.join(',\n')}\n${indent}}`;
  };

  const text = layOut(call.table(1), '');
  machine.budget.makeString(text.length);
  return text;
}

export const output = natives('', {
  print(call) {
    const { machine } = call;
    const texts = call.from(1).map((value) => machine.show(toText(call, value)));
    machine.budget.emit(8);
    machine.lastingWrites++;
    machine.output.printed.push(`${texts.join('\t')}\n`);
    return [];
  },
  toast: sendTo('toasts'),
  log: sendTo('logs'),
  print_table: printTable,
});
