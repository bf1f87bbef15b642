/** `print`, and the three functions that the app adds. */
import type { Table, Value } from '../value.ts';
import {
  entries,
  natives,
  rawBytes,
  sizeOf,
  tableOf,
  typeName,
  type Call,
  type Native,
} from '../vm/index.ts';
import { toText } from './base.ts';
import { beginWalk } from './iteration.ts';

const sendTo =
  (channel: 'toasts' | 'logs'): Native =>
  (call) => {
    const { host } = call;
    if (tableOf(call.at(1))) host.differs('address');
    host.outputs++;
    host.output[channel].push(host.show(call.at(1)));
    return undefined;
  };

function printTable(call: Call): string {
  const { host } = call;
  const seen = new Set<Table>();
  let length = 0;

  const scalar = (value: Value): string => {
    const bare = typeName(value) === 'number' || typeName(value) === 'boolean';
    const bytes = rawBytes(toText(call, value));
    return bare ? bytes : `'${bytes}'`;
  };
  const layOut = (table: Table, indent: string): string => {
    if (seen.has(table) && sizeOf(table) > 0) {
      host.differs('shared-table');
      return '{...}';
    }
    seen.add(table);
    beginWalk(call, table);
    const lines = [...entries(table)].map(({ key, value }) => {
      const inner = tableOf(value);
      const start = `${indent}\t[${scalar(key)}] = ${inner ? '' : scalar(value)}`;
      host.budget.fitString((length += start.length + indent.length));
      host.budget.work(8);
      return inner ? start + layOut(inner, `${indent}\t`) : start;
    });
    return `{\n${lines.join(',\n')}\n${indent}}`;
  };

  const text = layOut(call.table(1), '');
  host.budget.makeString(text.length);
  return text;
}

export const output = natives('', {
  print(call) {
    const { host } = call;
    const texts = call.from(1).map((value) => host.show(toText(call, value)));
    host.budget.emit(8);
    host.outputs++;
    host.output.printed.push(`${texts.join('\t')}\n`);
    return [];
  },
  toast: sendTo('toasts'),
  log: sendTo('logs'),
  print_table: printTable,
});
