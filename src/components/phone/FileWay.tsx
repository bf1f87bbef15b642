import type { JSX } from 'preact';
import { download, withLineBreak } from '../../lib/client/page/copy-and-download.ts';
import { exportedFilter, filtersFile } from '../../lib/engine/simpletask/filter-export.ts';
import { FRESH_FILTER } from '../../lib/engine/simpletask/filter.ts';
import type { NamedFilters } from '../../lib/engine/simpletask/saved-filters.ts';
import { SORT_LAG } from '../../lib/engine/simpletask/sort-lag.ts';
import { configActions, onSortIn } from '../../lib/guide/phone/actions.ts';
import { hasFilter } from '../../lib/guide/phone/delivery.ts';
import {
  EDITIONS,
  importSteps,
  whyNoImport,
  type Edition,
  type FileName,
} from '../../lib/guide/phone/import-words.ts';
import { label, say, value } from '../../lib/guide/phone/sentence.ts';
import { Button } from '../common/Button.tsx';
import { Chip, Chips } from '../common/Choice.tsx';
import { Prose } from '../common/Prose.tsx';
import { checkStep } from './check-step.tsx';
import type { Job } from './place.ts';
import { SentenceView } from './SentenceView.tsx';
import { stepFor, StepList, type Step, type WayProps } from './StepList.tsx';

function filtersOf(job: Job): NamedFilters {
  if (job.filters) return job.filters.map(([name, filter]) => [name, exportedFilter(filter)]);
  if (!hasFilter(job)) return [];
  return [[job.name || 'My filter', exportedFilter(job.filter ?? FRESH_FILTER, job.script)]];
}

/** An import would replace the whole Lua config, so a filter's part of it is pasted. */
function afterImport(job: Job, filters: NamedFilters): Step[] {
  const isLate = filters.some(
    ([, filter]) => onSortIn({ filter, config: job.config }) === 'script',
  );
  return [
    ...configActions(job.config).map((action) => stepFor(action)),
    {
      title: 'Pick an imported filter',
      sentences: [
        say`Open ${label('Saved filters')} again, if it is closed. Tap the name of the filter.`,
      ],
      after: isLate && (
        <p>
          <Prose text={SORT_LAG} />
        </p>
      ),
    },
    ...(hasFilter(job) ? [checkStep(job)] : []),
  ];
}

export function FileWay({ job, onPaste, ...placing }: WayProps): JSX.Element {
  const { edition } = placing.place;
  const filters = filtersOf(job);
  const isConfig = filters.length === 0 && job.config !== undefined;
  const file: FileName = isConfig ? 'config.lua' : 'saved_filters.txt';
  const text = isConfig ? withLineBreak(job.config ?? '') : filtersFile(filters);
  const refusal = edition && whyNoImport(edition, file);
  const getFile: Step = {
    title: 'Download the file',
    sentences: [say`The name of the file is ${value(file)}.`],
    after: (
      <Button isPrimary icon="download" onClick={() => download(file, text)}>
        Download
      </Button>
    ),
  };
  return (
    <>
      {job.isFile && filters.length + Number(isConfig) > 0 && (
        <p class="phone-copied">
          <span>
            Your browser is downloading <code>{file}</code>.
          </span>
        </p>
      )}
      <h3>Which Simpletask do you have?</h3>
      <Chips label="Your Simpletask">
        {(Object.keys(EDITIONS) as Edition[]).map((one) => (
          <Chip key={one} isOn={one === edition} onClick={() => placing.setPlace({ edition: one })}>
            {EDITIONS[one]}
          </Chip>
        ))}
      </Chips>
      {refusal && (
        <p class="notice" role="status">
          <SentenceView sentence={refusal} />
          {!onPaste && ' To paste a filter, open it in this guide and tap Copy.'}
        </p>
      )}
      {refusal && onPaste && <Button onClick={onPaste}>Show the steps to paste</Button>}
      {edition && !refusal && (
        <StepList
          steps={[
            ...(job.isFile ? [] : [getFile]),
            ...importSteps(edition, file),
            ...(isConfig ? [checkStep(job)] : afterImport(job, filters)),
          ]}
          {...placing}
        />
      )}
    </>
  );
}
