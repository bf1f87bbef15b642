import type { JSX } from 'preact';
import { SIGNS } from '../../lib/builder/condition.ts';
import { stepWords } from '../../lib/builder/reading.ts';
import { capitalised } from '../../lib/builder/term-words.ts';
import {
  isOwnOrder,
  isPlainOrder,
  PLAIN_ORDER_LABELS,
  VIEW_LIMITS,
  type AppOrder,
  type Order,
  type PlainOrder,
} from '../../lib/builder/view.ts';
import { SORT_KEYS } from '../../lib/engine/simpletask/sort-keys.ts';
import { Button } from '../common/Button.tsx';
import { Chip, Chips } from '../common/Choice.tsx';
import { ownKeys, type LookProps } from './form-context.ts';

const COMMON: AppOrder['by'][] = ['by_due_date', 'by_prio', 'alphabetical'];
const OTHERS = (Object.keys(SORT_KEYS) as AppOrder['by'][]).filter(
  (by) => ![...COMMON, 'by_lua'].includes(by),
);

const byKey = (by: AppOrder['by']): [string, Order] => [SORT_KEYS[by].label, { by }];
const isSame = (a: Order, b: Order): boolean =>
  a.by === b.by && (a.by !== 'number' || b.by !== 'number' || a.extension === b.extension);

export const toggled = (items: string[], item: string): string[] =>
  items.includes(item)
    ? items.filter((other) => other !== item)
    : [...items, item].slice(0, VIEW_LIMITS.names);

const byPlain = (by: PlainOrder['by']): [string, Order] => [PLAIN_ORDER_LABELS[by], { by }];

export function OrderForm({ view, names, onChange }: LookProps): JSX.Element {
  const { order = [] } = view;
  const replace = (old: Order, fresh: Order): void =>
    onChange({ order: order.map((step) => (step === old ? fresh : step)) });
  const without = (old: Order | undefined): Order[] => order.filter((step) => step !== old);
  const remove = (old: Order): void =>
    onChange({ order: without(old) }, `Removed the order: ${stepWords(old)}.`);
  function add(offer: Order): void {
    const rival = isOwnOrder(offer) ? order.find(isOwnOrder) : undefined;
    onChange(
      { order: [...without(rival), offer] },
      rival && `The new order replaced the order “${stepWords(rival)}”.`,
    );
  }
  const chips = (label: string, offers: [string, Order][]): JSX.Element => (
    <Chips label={label}>
      {offers.map(([words, offer]) => {
        const chosen = order.find((step) => isSame(step, offer));
        return (
          <Chip key={words} isOn={!!chosen} onClick={() => (chosen ? remove(chosen) : add(offer))}>
            {words}
          </Chip>
        );
      })}
    </Chips>
  );

  return (
    <>
      {chips('Order', [...COMMON.map(byKey), byPlain('urgency'), byPlain('soonest')])}
      <details>
        <summary>More orders</summary>
        {chips('More orders', [
          ...OTHERS.map(byKey),
          byPlain('undated'),
          ['My order of lists', { by: 'lists', names: [] }],
          ['My order of tags', { by: 'tags', names: [] }],
          ...ownKeys(names).map((extension): [string, Order] => [
            `${extension}: as a number`,
            { by: 'number', extension },
          ]),
        ])}
      </details>
      <ol class="order-steps">
        {order.map((step, index) => (
          <li key={step.by}>
            <div class="term">
              <span class="words">
                {index > 0 ? `Then ${stepWords(step)}` : capitalised(stepWords(step))}
              </span>
              {!isPlainOrder(step) && !('names' in step) && (
                <Chip
                  isOn={!!step.reversed}
                  onClick={() => replace(step, { ...step, reversed: !step.reversed })}
                >
                  Reverse
                </Chip>
              )}
              <Button
                icon="close"
                aria-label={`Remove the order ${stepWords(step)}`}
                onClick={() => remove(step)}
              />
            </div>
            {'names' in step && (
              <div class="term-fields">
                <small>Tap the names in the order that you want.</small>
                <Chips label={`Your order of ${step.by}`}>
                  {[...new Set([...names[step.by], ...step.names])].map((name) => (
                    <Chip
                      key={name}
                      isOn={step.names.includes(name)}
                      onClick={() => replace(step, { ...step, names: toggled(step.names, name) })}
                    >
                      <span translate={false}>{SIGNS[step.by] + name}</span>
                    </Chip>
                  ))}
                </Chips>
              </div>
            )}
          </li>
        ))}
      </ol>
    </>
  );
}
