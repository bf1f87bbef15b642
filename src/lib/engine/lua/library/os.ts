import { decode } from '../bytes.ts';
import { EARLIEST, wallSeconds } from '../calendar.ts';
import { COST } from '../costs.ts';
import { formatDate, unknownDateCode } from '../date-formats.ts';
import { toInt } from '../numbers.ts';
import type { Plain, Table } from '../value.ts';
import { visitingOrder } from '../visiting-order.ts';
import {
  addField,
  asNumber,
  isNil,
  luaStringOf,
  markPhoneOrder,
  natives,
  toValue,
  withOrigin,
  type Call,
} from '../vm/index.ts';
import { CLOCK } from '../watcher.ts';

const LATEST = wallSeconds(200_000, 1, 1);
const DATE_KEYS = visitingOrder(
  ['year', 'month', 'day', 'hour', 'min', 'sec', 'wday', 'yday', 'isdst'].map(luaStringOf),
);

function withinCalendar(call: Call, seconds: number): number {
  if (!(seconds >= EARLIEST && seconds <= LATEST)) call.host.differs('early-date');
  return Math.abs(seconds) <= LATEST ? seconds : 0;
}

function dateTable({ host }: Call, seconds: number): Table {
  const { calendar } = host;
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
    isdst: calendar.offset(seconds) !== calendar.standardOffset(host.now),
  };
  host.budget.allocate(COST.table + COST.entry * DATE_KEYS.length);
  const table = host.newTable();
  for (const key of DATE_KEYS) addField(table, key, fields[key.bytes]);
  markPhoneOrder(table);
  return table;
}

function date(call: Call): Plain {
  const { host } = call;
  const format = call.has(1) ? call.string(1) : '%c';
  const given = asNumber(call.at(2));
  if (given === undefined && call.count > 1) host.quirk('date-without-time', '', call.at(2));
  host.budget.work(40);
  const seconds = withinCalendar(call, given ?? host.now);
  if (format === '*t') return dateTable(call, seconds);

  if (/\xed[\xa0-\xbf]/.test(format)) host.differs('emoji-in-date');
  const unknown = unknownDateCode(format);
  if (unknown) call.raise({ kind: 'date-format', detail: decode(unknown) });
  host.budget.makeString(format.length * 12);
  // LuaJ takes -1 to mean now, and reaches UTC by shifting the moment rather than the zone.
  const moment = seconds === -1 ? host.now : seconds;
  const text = format.startsWith('!')
    ? formatDate(format.slice(1), moment - host.calendar.offset(moment), host.calendar)
    : formatDate(format, moment, host.calendar);
  return withOrigin(text, host.watcher.converted('os.date'));
}

function time(call: Call): Plain {
  if (!call.has(1)) return withOrigin(call.host.now, CLOCK);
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
  call.host.budget.work(40);
  return withinCalendar(call, call.host.calendar.moment(year, month, day, secondsOfDay));
}

export const os = natives('os.', {
  date,
  time,
  difftime: (call) => call.number(1) - call.number(2),
  setlocale: () => 'C',
  clock: (call) => 1000 * call.host.differs('environment', 'os.clock()'),
});
