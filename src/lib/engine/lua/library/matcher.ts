/**
 * Matches Lua patterns. Fengari's matcher is not used: it follows Lua 5.3, and backtracks out of
 * reach of the time limit.
 */
import { LIMITS, thousands } from '../../limits.ts';
import { part } from '../bytes.ts';
import type { Call } from '../vm/index.ts';
import { patternItems, type Item } from './pattern-items.ts';

/** `to` is absent while the capture is open. A position capture holds no text. */
interface Capture {
  from: number;
  to?: number;
  isPosition: boolean;
}

const NO_MATCH = -1;
const MOST_CAPTURES = 32;

export class Matcher {
  /** The call that errors belong to, which changes as `gmatch` goes on. */
  call: Call;
  readonly subject: string;
  readonly anchored: boolean;
  /** The last match. */
  from = 0;
  to = 0;
  private readonly items: Item[];
  private readonly captures: Capture[] = [];

  /** Reads the subject and the pattern from the first two arguments. */
  constructor(call: Call, mayAnchor = true) {
    const pattern = call.string(2);
    if (pattern.length > LIMITS.patternBytes) {
      call.host.budget.stop(
        'memory',
        `a pattern passed the memory limit of ${thousands(LIMITS.patternBytes)} bytes`,
      );
    }
    call.host.budget.work(pattern.length);
    this.call = call;
    this.subject = call.string(1);
    this.anchored = mayAnchor && pattern.startsWith('^');
    this.items = patternItems(this.anchored ? pattern.slice(1) : pattern);
  }

  /** Finds the first match that starts at or after `start`. */
  search(start: number): boolean {
    const last = this.anchored ? start : this.subject.length;
    for (this.from = start; this.from <= last; this.from++) {
      if (this.captures.length > 0) this.captures.length = 0;
      this.to = this.rest(0, this.from);
      if (this.to !== NO_MATCH) return true;
    }
    return false;
  }

  whole(): string {
    return this.text(this.from, this.to);
  }

  captured(): (string | number)[] {
    return this.captures.map(({ from, to, isPosition }) =>
      isPosition ? from + 1 : this.text(from, to ?? this.malformed('a `(` has no `)`')),
    );
  }

  /** The captures, or the whole match where the pattern has none. */
  results(): (string | number)[] {
    return this.captures.length > 0 ? this.captured() : [this.whole()];
  }

  malformed(why: string): never {
    return this.call.raise({ kind: 'pattern', detail: why });
  }

  private text(from: number, to: number): string {
    this.call.host.budget.makeString(to - from);
    return part(this.subject, from, to);
  }

  /** Where the items from `first` on stop matching, when they start at `start`. */
  private rest(first: number, start: number): number {
    const { items, subject } = this;
    let at = start;
    this.call.host.budget.work(1);
    for (let index = first; index < items.length && at !== NO_MATCH; index++) {
      const item = items[index];
      switch (item.kind) {
        case 'byte':
          if (item.repeat) return this.repeated(item.accepts, item.repeat, index + 1, at);
          at = at < subject.length && item.accepts[subject.charCodeAt(at)] ? at + 1 : NO_MATCH;
          break;
        case 'open':
        case 'position':
          return this.opened(item.kind === 'position', index + 1, at);
        case 'close':
          return this.closed(index + 1, at);
        default:
          at = this.special(item, at);
      }
    }
    if (items.length > 64) this.call.host.budget.work(items.length >> 4);
    return at;
  }

  private repeated(accepts: Uint8Array, repeat: string, next: number, start: number): number {
    const { subject } = this;
    const takes = (at: number): boolean =>
      at < subject.length && accepts[subject.charCodeAt(at)] === 1;
    if (repeat === '-') {
      for (let at = start; ; at++) {
        const end = this.rest(next, at);
        if (end !== NO_MATCH || !takes(at)) return end;
      }
    }
    let furthest = start;
    while (takes(furthest) && (repeat !== '?' || furthest === start)) furthest++;
    this.call.host.budget.work((furthest - start) >> 4);
    for (let at = furthest; at >= (repeat === '+' ? start + 1 : start); at--) {
      const end = this.rest(next, at);
      if (end !== NO_MATCH) return end;
    }
    return NO_MATCH;
  }

  private opened(isPosition: boolean, next: number, at: number): number {
    if (this.captures.length === MOST_CAPTURES) this.malformed('it has too many captures');
    this.captures.push({ from: at, to: isPosition ? at : undefined, isPosition });
    const end = this.rest(next, at);
    if (end === NO_MATCH) this.captures.pop();
    return end;
  }

  private closed(next: number, at: number): number {
    const capture =
      this.captures.findLast(({ to }) => to === undefined) ?? this.malformed('a `)` has no `(`');
    capture.to = at;
    const end = this.rest(next, at);
    if (end === NO_MATCH) capture.to = undefined;
    return end;
  }

  private special(item: Item, at: number): number {
    const { subject } = this;
    if (item.kind === 'broken') return this.malformed(item.why);
    if (item.kind === 'balance') return this.balanced(item.open, item.close, at);
    if (item.kind === 'frontier') {
      this.call.host.differs('frontier');
      const accepts = (index: number): number => item.accepts[subject.charCodeAt(index) || 0];
      return !accepts(at - 1) && accepts(at) ? at : NO_MATCH;
    }
    if (item.kind === 'again') {
      const { from, to } = this.captures[item.capture] ?? {};
      const text = this.text(
        from,
        to ?? this.malformed('it refers to a capture that does not exist'),
      );
      return subject.startsWith(text, at) ? at + text.length : NO_MATCH;
    }
    return at === subject.length ? at : NO_MATCH;
  }

  private balanced(open: number, close: number, start: number): number {
    const { subject } = this;
    if (subject.charCodeAt(start) !== open) return NO_MATCH;
    let depth = 1;
    let at = start + 1;
    for (; at < subject.length && depth > 0; at++) {
      if (subject.charCodeAt(at) === close) depth--;
      else if (subject.charCodeAt(at) === open) depth++;
    }
    this.call.host.budget.work((at - start) >> 4);
    return depth === 0 ? at : NO_MATCH;
  }
}
