import type { JSX } from 'preact';
import { ICONS, type Icon, type Part, type Sentence } from '../../lib/guide/phone/sentence.ts';

const PATHS: Record<Icon, string> = {
  menu: 'M12 4.5v1M12 11.5v1M12 18.5v1',
  plus: 'M12 5v14M5 12h14',
  cross: 'm6 6 12 12M18 6 6 18',
  check: 'm5 13 4 4L19 7',
  filter: 'M4 7h16M7 12h10M10.5 17h3',
  search: 'M10 4a6 6 0 1 0 0 12 6 6 0 0 0 0-12m4.5 10.5L20 20',
  save: 'M5 4h11l4 4v12H5zM8 8h6M12.5 14v1',
  transfer: 'M9 13V4M6 7l3-3 3 3M15 11v9M12 17l3 3 3-3',
  down: 'M12 5v14M6 13l6 6 6-6',
  up: 'M12 19V5M6 11l6-6 6 6',
};

export const AppIcon = ({ name }: { name: Icon }): JSX.Element => (
  <svg class="app-icon" data-name={name} viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);

function partView(part: Part): JSX.Element | string {
  if (typeof part === 'string') return part;
  // A browser may translate a label, since the reader's app is then likely to be translated too.
  if ('label' in part) return <b>{part.label}</b>;
  if ('value' in part) return <code>{part.value}</code>;
  return (
    <>
      {ICONS[part.icon]}
      {'\u00a0'}
      <AppIcon name={part.icon} />
    </>
  );
}

export const SentenceView = ({ sentence }: { sentence: Sentence }): JSX.Element => (
  <>{sentence.map(partView)}</>
);
