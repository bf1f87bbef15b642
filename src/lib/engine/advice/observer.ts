/** Takes notes while a script runs. The rules read them afterwards. */
import { decode } from '../lua/bytes.ts';
import type { Calendar } from '../lua/calendar.ts';
import type { Snapshot } from '../lua/snapshot.ts';
import type { Site } from '../lua/syntax.ts';
import { outline } from '../lua/take-snapshot.ts';
import type { Definition, Table, Value } from '../lua/value.ts';
import { areEqual, bytesOf, isNil, isString, numberOf } from '../lua/vm/index.ts';
import type { Difference, Quirk, Watcher } from '../lua/watcher.ts';
import type { Cursor } from '../simpletask/callbacks.ts';
import { judge, type Impossibility } from './judge-comparison.ts';
import { Lookup, NameIn, type Subject } from './lookup.ts';

/** Something that happened at one site, for the tasks on these lines. */
export interface Sighting {
  site: Site | undefined;
  lines: number[];
}

export interface Event<Kind> extends Sighting {
  kind: Kind;
  detail: string;
  value?: Snapshot;
  origin?: unknown;
  during?: Cursor['callback'];
}

export interface Comparison extends Sighting {
  field: Lookup;
  other: Snapshot;
  /** Absent once the comparison has been seen with values that could be equal. */
  verdict: Impossibility | undefined;
}

/** Keys that a script computes could be without number; those worth advice are written out. */
const MOST_KEYS_AT_A_SITE = 100;
const LONGEST_KEY = 200;

const FIELD = 3;

/** Of two values compared, the advice is about the one that comes most directly from the task. */
function interest({ origin }: Value): number {
  if (origin instanceof Lookup) return origin.subject === 'result' ? 1 : FIELD;
  return origin instanceof NameIn ? 2 : 0;
}

export class Observer implements Watcher {
  readonly lookups: Lookup[] = [];
  readonly comparisons = new Map<Site | undefined, Comparison>();
  readonly valueless = new Map<Definition, Sighting>();
  private readonly walkedTables = new Set<string>();
  private readonly walkOrigins = new Map(
    (['lists', 'tags'] as const).map((set): [string, [NameIn, Lookup]] => [
      set,
      [new NameIn(set), new Lookup(set, 'name', undefined)],
    ]),
  );
  private readonly results = {
    'os.date': new Lookup('result', 'os.date', undefined),
    tonumber: new Lookup('result', 'tonumber', undefined),
  };
  private readonly written = new Set<string>();
  private readonly lookupsBySite = new Map<Site | undefined, Map<string | number, Lookup[]>>();
  private readonly eventsBySite = new Map<Site | undefined, Event<string>[]>();
  /** `os.date` was just given this `nil`. Testing the same field afterwards makes that harmless. */
  private undated: { event: Event<string>; field: Lookup; line: number } | undefined;
  private readonly cursor: Cursor;
  private readonly calendar: Calendar;

  constructor(cursor: Cursor, calendar: Calendar) {
    this.cursor = cursor;
    this.calendar = calendar;
  }

  events<Kind extends Difference | Quirk | 'counted'>(...kinds: Kind[]): Event<Kind>[] {
    return [...this.eventsBySite.values()]
      .flat()
      .filter((event): event is Event<Kind> => kinds.includes(event.kind as Kind));
  }

  /** Lookups of a name in these tables that found nothing, and that the script did not fill in. */
  misses(...subjects: Subject[]): (Lookup & { key: string })[] {
    return this.lookups.filter(
      (lookup): lookup is Lookup & { key: string } =>
        subjects.includes(lookup.subject) &&
        typeof lookup.key === 'string' &&
        lookup.missed &&
        !this.isWritten(lookup),
    );
  }

  isWritten({ subject, key }: Lookup): boolean {
    return this.written.has(`${subject} ${key}`);
  }

  /** Whether a field of `f` was also read elsewhere or, being a set, was looked into. */
  isUsed(field: Lookup): boolean {
    const usesIt = ({ subject, key }: Lookup): boolean =>
      subject === field.key || (subject === 'f' && key === field.key);
    return (
      this.walkedTables.has(String(field.key)) ||
      this.lookups.some((other) => other !== field && usesIt(other))
    );
  }

  lookedUp(table: Table, key: Value, found: Value, site: Site | undefined): unknown {
    const missed = isNil(found);
    if (!missed && table.label === 'globals') return found.origin;
    return this.noteLookup(table.label as Subject, key, missed, site);
  }

  indexedString(key: Value, site: Site | undefined): unknown {
    return this.noteLookup('string', key, true, site);
  }

  wrote(table: Table, key: Value): void {
    if (isString(key) && this.written.size < 10_000)
      this.written.add(`${table.label} ${decode(bytesOf(key).slice(0, LONGEST_KEY))}`);
    else this.written.add(`${table.label} ${numberOf(key) === undefined ? '' : 1}`);
  }

  walked(table: Table): void {
    this.walkedTables.add(table.label ?? '');
  }

  visited({ label = '' }: Table): [NameIn, Lookup] | undefined {
    return this.walkOrigins.get(label);
  }

  converted(by: 'os.date' | 'tonumber'): Lookup {
    return this.results[by];
  }

  counted(table: Table, how: string, site: Site | undefined): void {
    this.walked(table);
    if (table.label !== 'globals' && !this.written.has(`${table.label} 1`))
      this.noteEvent('counted', `${table.label} ${how}`, site);
  }

  compared(left: Value, right: Value, site: Site | undefined): void {
    const [value, other] = interest(left) >= interest(right) ? [left, right] : [right, left];
    const field = value.origin;
    const isEqual = (): boolean => areEqual(value, other);
    // Comparing a set's names with a text is another way to look that text up.
    if (field instanceof NameIn && isString(other))
      this.noteLookup(field.set, other, !isEqual(), site);
    if (!(field instanceof Lookup)) return;
    if (isNil(other)) this.tested(value);
    // In `f.due and convert(f.due)` only the nil gets through, and it says nothing of the rest.
    else if (isNil(value) && field.tested) return;

    let comparison = this.comparisons.get(site);
    if (comparison && !comparison.verdict) return;
    // Two fields that may both be absent say nothing until both are there.
    if (interest(other) === FIELD && (isNil(value) || isNil(other))) return;
    const verdict = isEqual() ? undefined : judge(field, other, this.calendar);
    if (!comparison)
      this.comparisons.set(
        site,
        (comparison = { site, lines: [], field, other: outline(other), verdict }),
      );
    if (verdict) this.tally(comparison);
    else comparison.verdict = undefined;
  }

  tested({ origin }: Value): void {
    if (!(origin instanceof Lookup)) return;
    origin.tested = true;
    const { undated } = this;
    if (undated?.line !== this.cursor.line || undated.field.key !== origin.key) return;
    undated.event.lines.pop();
    this.undated = undefined;
  }

  usedMissingResult(definition: Definition): void {
    const sighting = this.valueless.get(definition) ?? { site: undefined, lines: [] };
    if (definition.site) this.valueless.set(definition, sighting);
    this.tally(sighting);
  }

  differs(difference: Difference, detail: string, site: Site | undefined): void {
    this.noteEvent(difference, detail, site);
  }

  quirk(quirk: Quirk, detail: string, site: Site | undefined, value?: Value): void {
    const event = this.noteEvent(quirk, detail, site);
    if (!value) return;
    event.value ??= outline(value);
    event.origin ??= value.origin;
    if (quirk === 'date-without-time' && isNil(value) && value.origin instanceof Lookup) {
      this.undated = { event, field: value.origin, line: this.cursor.line };
    }
  }

  private tally({ lines }: Sighting): void {
    const { line } = this.cursor;
    if (line > 0 && lines[lines.length - 1] !== line) lines.push(line);
  }

  private noteEvent(kind: string, detail: string, site: Site | undefined): Event<string> {
    let events = this.eventsBySite.get(site);
    if (!events) this.eventsBySite.set(site, (events = []));
    const { callback } = this.cursor;
    let event = events.find(
      (known) =>
        known.kind === kind &&
        known.during === callback &&
        (known.detail === detail || events.length > 20),
    );
    if (!event) events.push((event = { kind, detail, site, lines: [], during: callback }));
    this.tally(event);
    return event;
  }

  private noteLookup(
    subject: Subject,
    value: Value,
    missed: boolean,
    site: Site | undefined,
  ): Lookup | undefined {
    const key = isString(value) ? bytesOf(value) : numberOf(value);
    if (key === undefined || (typeof key === 'string' && key.length > LONGEST_KEY))
      return undefined;
    let byKey = this.lookupsBySite.get(site);
    if (!byKey) this.lookupsBySite.set(site, (byKey = new Map<string | number, Lookup[]>()));

    const known = byKey.get(key);
    let lookup = known?.find((candidate) => candidate.subject === subject);
    if (!lookup) {
      if (byKey.size >= MOST_KEYS_AT_A_SITE) return undefined;
      lookup = new Lookup(subject, typeof key === 'string' ? decode(key) : key, site);
      byKey.set(key, [...(known ?? []), lookup]);
      this.lookups.push(lookup);
    }
    if (missed) {
      lookup.missed = true;
      this.tally(lookup);
    }
    return lookup;
  }
}
