import type { JSX } from 'preact';
import type { Unit, When } from '../../lib/builder/condition.ts';
import {
  FIRST_YEAR,
  FURTHEST,
  NEAR_DAYS,
  readWhen,
  SPAN_WORDS,
  WEEKDAYS,
  writeWhen,
} from '../../lib/builder/query/when.ts';
import { capitalised, UNIT_WORDS } from '../../lib/builder/term-words.ts';
import { Select } from '../common/Choice.tsx';
import { DraftInput } from '../common/DraftInput.tsx';

const NAMED = [
  ...NEAR_DAYS,
  ...['week', 'month', 'year'].flatMap((span) => SPAN_WORDS.map((word) => `${word} ${span}`)),
];
const KINDS: Record<string, string> = {
  ...Object.fromEntries(NAMED.slice(0, 3).map((name) => [name, name])),
  ahead: 'some time after today',
  ago: 'some time before today',
  ...Object.fromEntries(NAMED.slice(3).map((name) => [name, name])),
  ...Object.fromEntries(WEEKDAYS.map((name) => [name, `the next ${capitalised(name)}`])),
  day: 'a day in the calendar',
  month: 'a month in the calendar',
};
const UNITS = Object.fromEntries(
  Object.entries(UNIT_WORDS).map(([unit, word]) => [unit, `${word}s`]),
) as Record<Unit, string>;

function kindOf(when: When): string {
  if ('date' in when) return when.kind;
  // `1d` is tomorrow too, but its number must stay in the field while 14 is being typed.
  if (when.kind === 'offset' && (when.isCounted || !NEAR_DAYS.includes(writeWhen(when))))
    return when.count < 0 || Object.is(when.count, -0) ? 'ago' : 'ahead';
  return writeWhen(when);
}

function startOf(kind: string, today: string): When {
  if (kind === 'day' || kind === 'month')
    return { kind, date: today.slice(0, kind === 'day' ? 10 : 7) };
  return kind === 'ahead' || kind === 'ago'
    ? { kind: 'offset', count: kind === 'ago' ? -7 : 7, unit: 'd' }
    : (readWhen(kind) as When);
}

export function WhenField({
  when,
  today,
  onChange,
}: {
  when: When;
  today: string;
  onChange(when: When): void;
}): JSX.Element {
  const kind = kindOf(when);
  const setCount = (count: number, unit: Unit): void =>
    onChange({
      kind: 'offset',
      unit,
      count: (kind === 'ago' ? -1 : 1) * Math.min(count, FURTHEST[unit]),
      isCounted: true,
    });
  const setDate = (text: string): void => {
    const read = readWhen(text);
    if (typeof read === 'object' && read.kind === kind) onChange(read);
  };
  return (
    <>
      <Select
        label="When"
        value={kind}
        options={KINDS}
        onChange={(next) => onChange(startOf(next, today))}
      />
      {when.kind === 'offset' && (kind === 'ahead' || kind === 'ago') && (
        <>
          <DraftInput
            label="How many"
            type="number"
            min={0}
            max={FURTHEST[when.unit]}
            value={String(Math.abs(when.count))}
            onValue={(count) => setCount(Number(count), when.unit)}
          />
          <Select
            label="Unit"
            value={when.unit}
            options={UNITS}
            onChange={(unit) => setCount(Math.abs(when.count), unit)}
          />
        </>
      )}
      {'date' in when && (
        <DraftInput
          label={`Which ${when.kind}`}
          type={when.kind === 'day' ? 'date' : 'month'}
          min={`${FIRST_YEAR}-01-01`.slice(0, when.date.length)}
          value={when.date}
          onValue={setDate}
        />
      )}
    </>
  );
}
