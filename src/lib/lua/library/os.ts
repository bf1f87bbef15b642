import { decode } from '../bytes.ts';
import { FIRST_RELIABLE_YEAR, wallSeconds } from '../calendar.ts';
import { formatDate, unknownDateCode } from '../date-formats.ts';
import { raise } from '../faults.ts';
import type { Table } from '../fengari.ts';
import { COST } from '../heap.ts';
import { markPhoneOrder, visitingOrder } from '../key-order.ts';
import { toInt } from '../numbers.ts';
import {
  addField,
  asNumber,
  ByteString,
  isNil,
  newTable,
  toValue,
  withOrigin,
  type Plain,
} from '../values.ts';
import { CLOCK } from '../watcher.ts';
import { natives, type Call } from './native.ts';

const EARLIEST = wallSeconds(FIRST_RELIABLE_YEAR, 1, 1);
const LATEST = wallSeconds(200_000, 1, 1);
const DATE_KEYS = visitingOrder(
  ['year', 'month', 'day', 'hour', 'min', 'sec', 'wday', 'yday', 'isdst'].map(
    (name) => new ByteString(name),
  ),
);

function withinCalendar(call: Call, seconds: number): number {
  if (!(seconds >= EARLIEST && seconds <= LATEST)) call.machine.differs('early-date');
  return Math.abs(seconds) <= LATEST ? seconds : 0;
}

function dateTable({ L, machine }: Call, seconds: number): Table {
  const { calendar } = machine;
  const { year, month, day, hour, minute, second, weekday } = calendar.clock(seconds);
  const fields: Record<string, Plain> = {
    year,
    month,
    day,
    hour,
    min: minute,
    sec: second,
    wday: weekday + 1,
    yday: (wallSeconds(year, month, day) - wallSeconds(year, 1, 0)) / 86_400,
    isdst: calendar.offset(seconds) !== calendar.standardOffset(machine.now),
  };
  machine.budget.allocate(COST.table + COST.entry * DATE_KEYS.length);
  const table = newTable(L);
  for (const key of DATE_KEYS) addField(table, key, fields[key.bytes]);
  markPhoneOrder(table);
  return table;
}

function date(call: Call): Plain {
  const { machine } = call;
  const format = call.has(1) ? call.string(1) : '%c';
  const given = asNumber(call.at(2));
  if (given === undefined && call.count > 1) machine.quirk('date-without-time', '', call.at(2));
  machine.budget.work(40);
  const seconds = withinCalendar(call, given ?? machine.now);
  if (format === '*t') return dateTable(call, seconds);

  const unknown = unknownDateCode(format);
  if (unknown) raise(call.L, { kind: 'date-format', detail: decode(unknown) });
  machine.budget.makeString(format.length * 12);
  // LuaJ takes -1 to mean now, and reaches UTC by shifting the moment rather than the zone.
  const moment = seconds === -1 ? machine.now : seconds;
  const text = format.startsWith('!')
    ? formatDate(format.slice(1), moment - machine.calendar.offset(moment), machine.calendar)
    : formatDate(format, moment, machine.calendar);
  return withOrigin(text, machine.watcher.converted('os.date'));
}

function time(call: Call): Plain {
  if (!call.has(1)) return withOrigin(call.machine.now, CLOCK);
  call.table(1);
  const read = (name: string, fallback?: number): number => {
    const value = call.index(call.at(1), toValue(name));
    return toInt(
      (isNil(value) ? fallback : asNumber(value)) ??
        call.reject(1, `a number as \`${name}\``, value),
    );
  };
  const [year, month, day] = [read('year'), read('month'), read('day')];
  const secondsOfDay = read('hour', 12) * 3600 + read('min', 0) * 60 + read('sec', 0);
  call.machine.budget.work(40);
  return withinCalendar(call, call.machine.calendar.moment(year, month, day, secondsOfDay));
}

export const os = natives('os.', {
  date,
  time,
  difftime: (call) => call.number(1) - call.number(2),
  setlocale: () => 'C',
  clock(call) {
    call.machine.differs('environment', 'os.clock()');
    return 0;
  },
});
