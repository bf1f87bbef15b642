import type { JSX } from 'preact';
import type { View } from '../../lib/builder/view.ts';
import { Chip, Chips } from '../common/Choice.tsx';

const STARTERS: Record<string, View> = {
  'Today and overdue': { query: 'due <= today', order: [{ by: 'by_due_date' }] },
  'An agenda': { query: 'not future', groupBy: 'agenda' },
  'One task per tag': {
    query: 'not future',
    groupBy: 'tag',
    order: [{ by: 'by_prio' }, { by: 'by_due_date' }],
    limit: { onePer: 'tag' },
  },
  'Completed this week': {
    query: 'finished = this week',
    order: [{ by: 'by_completion_date', reversed: true }],
  },
};

export const Starters = ({ onPick }: { onPick(view: View): void }): JSX.Element => (
  <div class="starters">
    <p>Or start from an example</p>
    <Chips label="Examples">
      {Object.entries(STARTERS).map(([name, view]) => (
        <Chip key={name} onClick={() => onPick(view)}>
          {name}
        </Chip>
      ))}
    </Chips>
  </div>
);
