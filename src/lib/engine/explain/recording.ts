/** What the script worked out during one call. */
import type { Moment } from '../code/instrument.ts';
import type { Node } from '../lua/tree.ts';
import type { Value } from '../lua/value.ts';
import { isTruthy, typeName } from '../lua/vm/index.ts';
import { valueText } from './value-text.ts';

export interface Event {
  node: Node;
  moment: Moment;
  value: string;
  /** Of the values that a call gave, the one that counts. */
  firstValue: string;
  isTrue: boolean;
  /** Its place among all the events of the call. */
  index: number;
}

/** All that one node did: how often it ran, its first few values, and its last. */
export interface Tally {
  count: number;
  first: string[];
  last: Event;
  /** The last few, oldest first. */
  recent: Event[];
}

const KEPT = { first: 200, last: 50, values: 3, ofANode: 100 };

/** A variable that holds a table or a function says little. */
const isNoise = (node: Node, [value]: Value[]): boolean =>
  node.type === 'Identifier' &&
  /^(?:table|function)$/.test(typeName(value)) &&
  node.parent?.type !== 'LogicalExpression' &&
  !(node.parent && 'condition' in node.parent);

export class Recording {
  /** In a long run, the start and the end. */
  readonly events: Event[] = [];
  omitted = 0;
  readonly tallies = { value: new Map<Node, Tally>(), enter: new Map<Node, Tally>() };
  /** For each statement that began, the index of the event that came next, the last time. */
  readonly started = new Map<Node, number>();
  private count = 0;

  note(node: Node, moment: Moment, values: Value[]): void {
    if (moment === 'start') return void this.started.set(node, this.count);
    const texts = values.map((one) => valueText(one));
    const value = texts.join(', ') || (moment === 'value' ? 'nil' : '');
    const event = {
      node,
      moment,
      value,
      firstValue: texts[0] ?? value,
      isTrue: !!values[0] && isTruthy(values[0]),
      index: this.count++,
    };
    const tally = this.tallies[moment].get(node) ?? {
      count: 0,
      first: [],
      last: event,
      recent: [],
    };
    this.tallies[moment].set(node, Object.assign(tally, { count: tally.count + 1, last: event }));
    if (tally.first.length < KEPT.values) tally.first.push(value);
    if (tally.recent.push(event) > KEPT.ofANode) tally.recent.shift();
    if (moment === 'enter' || isNoise(node, values)) return;

    if (this.events.push(event) <= KEPT.first + KEPT.last) return;
    this.events.splice(KEPT.first, 1);
    this.omitted++;
  }

  /** What a node gave from the event `from` up to the event `to`. */
  between(node: Node, from: number, to: number, moment: 'value' | 'enter' = 'value'): Event[] {
    const recent = this.tallies[moment].get(node)?.recent ?? [];
    return recent.filter(({ index }) => from <= index && index <= to);
  }

  /** What a node had last given by the event `to`. */
  lastOf(node: Node, to = Infinity, moment?: 'enter'): Event | undefined {
    return this.between(node, 0, to, moment).at(-1);
  }
}
