/** All of a view but its conditions: headings, order, rows and limit. It opens at the part that was tapped. */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { HEADING_LABELS, HEADINGS, type Headings } from '../../lib/builder/view.ts';
import { APP_SETTINGS } from '../../lib/engine/simpletask/app-settings.ts';
import { Chip, Chips } from '../common/Choice.tsx';
import { Tick } from '../common/Tick.tsx';
import { ownKeys, type LookPart, type LookProps, type SheetProps } from './form-context.ts';
import { OrderForm } from './OrderForm.tsx';
import { LimitChips, RowChips } from './RowsAndLimit.tsx';

function HeadingChips({ view, names, onChange }: LookProps): JSX.Element {
  const { groupBy = 'none', total } = view;
  const chosen = typeof groupBy === 'object' ? groupBy.extension : undefined;
  const keysWith = (key: string | undefined): string[] => [
    ...new Set([...ownKeys(names), ...(key ? [key] : [])]),
  ];
  // Only completed tasks have a completion date.
  const pick = (next: Headings): void =>
    onChange({ groupBy: next, ...(next === 'finished' && { alsoDone: true }) });
  return (
    <>
      <Chips label="Headings">
        {HEADINGS.map((name) => (
          <Chip key={name} isOn={groupBy === name} onClick={() => pick(name)}>
            {HEADING_LABELS[name]}
          </Chip>
        ))}
        {keysWith(chosen).map((extension) => (
          <Chip
            key={`${extension}:`}
            isOn={chosen === extension}
            onClick={() => pick({ extension })}
          >
            By <span translate={false}>{extension}:</span>
          </Chip>
        ))}
      </Chips>
      {keysWith(total).length > 0 && (
        <Chips label="A total in each heading">
          {keysWith(total).map((key) => (
            <Chip
              key={key}
              isOn={total === key}
              onClick={() => onChange({ total: total === key ? undefined : key })}
            >
              Show the total of <span translate={false}>{key}:</span>
            </Chip>
          ))}
        </Chips>
      )}
    </>
  );
}

const AppSettings = ({ view, onChange }: LookProps): JSX.Element => (
  <section>
    <h3>Your week, and the app’s settings</h3>
    <Tick
      isOn={view.weekStart === 'sunday'}
      onChange={(isOn) => onChange({ weekStart: isOn ? 'sunday' : 'monday' })}
    >
      Weeks start on Sunday
    </Tick>
    <p class="faint">
      A script cannot read the app’s settings. Make these two boxes the same as in your app.
    </p>
    {(['caseSensitiveSort', 'datesOnOwnLine'] as const).map((name) => (
      <Tick
        key={name}
        isOn={view.app?.[name] !== false}
        onChange={(isOn) => onChange({ app: { ...view.app, [name]: isOn } })}
      >
        {APP_SETTINGS[name]}
      </Tick>
    ))}
  </section>
);

const PARTS: Record<LookPart, (props: LookProps) => JSX.Element> = {
  Headings: HeadingChips,
  Order: OrderForm,
  Rows: RowChips,
  Limit: LimitChips,
};

export function LookForm({
  view,
  context,
  editing,
  opened,
}: SheetProps & { opened: { part: LookPart } }): JSX.Element {
  const wanted = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const section = wanted.current;
    section?.parentElement?.scrollTo(0, section.offsetTop);
    section?.focus({ preventScroll: true });
  }, [opened]);
  const props = { view, names: context.names, onChange: editing.change };
  return (
    <>
      {Object.entries(PARTS).map(([part, Controls]) => (
        <section key={part} tabIndex={-1} ref={part === opened.part ? wanted : undefined}>
          <h3>{part}</h3>
          <Controls {...props} />
        </section>
      ))}
      <AppSettings {...props} />
    </>
  );
}
