import type { JSX } from 'preact';
import { SIGNS } from '../../lib/builder/condition.ts';
import { stepWords } from '../../lib/builder/reading.ts';
import { capitalised } from '../../lib/builder/term-words.ts';
import { isOwnOrder, VIEW_LIMITS, type AppOrder, type Order } from '../../lib/builder/view.ts';
import type { Names } from '../../lib/guide/outcome.ts';
import { SORT_KEYS } from '../../lib/engine/simpletask/sort-keys.ts';
import { Button } from '../common/Button.tsx';
import { Chip, Chips } from '../common/Choice.tsx';
import { ownKeys } from './form-context.ts';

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

export function OrderForm({
  order,
  names,
  onChange,
}: {
  order: Order[];
  names: Names;
  onChange(order: Order[]): void;
}): JSX.Element {
  const replace = (old: Order, ...fresh: Order[]): void =>
    onChange(order.flatMap((step) => (step === old ? fresh : step)));
  const chips = (label: string, offers: [string, Order][]): JSX.Element => (
    <Chips label={label}>
      {offers.map(([words, offer]) => {
        const chosen = order.find((step) => isSame(step, offer));
        const kept = order.filter((step) => !(isOwnOrder(step) && isOwnOrder(offer)));
        return (
          <Chip
            key={words}
            isOn={!!chosen}
            onClick={() => (chosen ? replace(chosen) : onChange([...kept, offer]))}
          >
            {words}
          </Chip>
        );
      })}
    </Chips>
  );

  return (
    <>
      {chips('Order', COMMON.map(byKey))}
      <details>
        <summary>More orders</summary>
        {chips('The app’s other orders', OTHERS.map(byKey))}
        <p class="faint">
          Or one that the app does not have. A view has room for one of these, so another takes its
          place. It takes hold one refresh late.
        </p>
        {chips('Orders of your own', [
          ['Undated first', { by: 'undated' }],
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
              {step.by !== 'undated' && !('names' in step) && (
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
                onClick={() => replace(step)}
              />
            </div>
            {'names' in step && (
              <div class="term-fields">
                <small>Tap them from first to last.</small>
                <Chips label={`Your order of ${step.by}`}>
                  {[...new Set([...names[step.by], ...step.names])].map((name) => (
                    <Chip
                      key={name}
                      isOn={step.names.includes(name)}
                      onClick={() => replace(step, { ...step, names: toggled(step.names, name) })}
                    >
                      {SIGNS[step.by] + name}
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
