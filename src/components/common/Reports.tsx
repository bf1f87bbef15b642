import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Report } from '../../lib/client/workspace/report.ts';
import { Button } from './Button.tsx';

interface Props {
  reports: Report[];
  onChange(reports: Report[]): void;
}

/** In the flow of the page, where they cover nothing. A new one is scrolled to. */
export function Reports({ reports, onChange }: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (reports.length > 0) root.current?.scrollIntoView({ block: 'nearest' });
  }, [reports]);
  const swap = (old: Report, ...fresh: Report[]): void =>
    onChange(reports.flatMap((report) => (report === old ? fresh : report)));

  return (
    <div class="reports" role="status" ref={root}>
      {reports.map((report) => (
        <div
          class={`report actions ${report.isFailure ? 'error' : (report.warning ?? report.offers) ? 'warning' : ''}`}
        >
          <p>
            {report.isFailure && <strong>Not opened. </strong>}
            {report.text} {report.warning}
          </p>
          {report.offers?.map((offer) => (
            <Button onClick={() => void offer.take().then((taken) => swap(report, taken))}>
              {offer.label}
            </Button>
          ))}
          {report.undo && (
            <Button
              onClick={() => {
                report.undo?.();
                swap(report);
              }}
            >
              Undo
            </Button>
          )}
          <Button onClick={() => swap(report)}>{report.offers ? 'Cancel' : 'OK'}</Button>
        </div>
      ))}
    </div>
  );
}
