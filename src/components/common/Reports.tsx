import type { JSX } from 'preact';
import type { Report } from '../../lib/workspace/report.ts';
import { Button } from './Button.tsx';

export function Reports({
  reports,
  onChange,
}: {
  reports: Report[];
  onChange(reports: Report[]): void;
}): JSX.Element {
  const onDismiss = (report: Report): void => onChange(reports.filter((other) => other !== report));
  return (
    <div class="reports" role="status">
      {reports.map((report) => (
        <div
          class={`report actions ${report.isFailure ? 'error' : report.warning ? 'warning' : ''}`}
        >
          <p>
            {report.isFailure && <strong>Not opened. </strong>}
            {report.text} {report.warning}
          </p>
          {report.undo && (
            <Button
              onClick={() => {
                report.undo?.();
                onDismiss(report);
              }}
            >
              Undo
            </Button>
          )}
          <Button onClick={() => onDismiss(report)}>OK</Button>
        </div>
      ))}
    </div>
  );
}
