/** The dialog has an entry in the tab's history. So Back closes it, and a reload opens it again. */
import { render } from 'preact';
import { readTabState } from '../../lib/client/tab-state.ts';
import { expectedFrom } from '../../lib/guide/phone/expected.ts';
import { HISTORY_KEY, type StepsRequest } from './steps-request.ts';
import { PhoneDialog } from './PhoneDialog.tsx';
import { startPlace, type Job } from './place.ts';

const holder = document.body.appendChild(document.createElement('div'));

const storedJob = (): Job | undefined => readTabState(HISTORY_KEY) as Job | undefined;

function leave(): void {
  if (storedJob()) history.back();
}

export function followHistory(): void {
  const job = storedJob();
  // Closing it before it is removed gives the focus back to the button that opened it.
  if (!job) holder.querySelector('dialog')?.close();
  render(job && <PhoneDialog job={job} onClose={leave} />, holder);
}

export function openDialog({ expected, ...request }: StepsRequest): void {
  // A second tap can come while the dialog is still loading.
  if (storedJob()) return;
  const job: Job = { ...request, expected: expected && expectedFrom(expected) };
  startPlace(job);
  history.pushState({ ...history.state, [HISTORY_KEY]: job }, '');
  followHistory();
}

addEventListener('popstate', followHistory);
