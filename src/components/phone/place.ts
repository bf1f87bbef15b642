/** Where the reader is in the steps. It changes at every scroll, which is too often for the history. */
import { useState } from 'preact/hooks';
import type { Expected } from '../../lib/guide/phone/expected.ts';
import type { Edition } from '../../lib/guide/phone/import-words.ts';
import type { StepsRequest } from './steps-request.ts';

export type Job = Omit<StepsRequest, 'expected'> & { expected?: Expected };
export type Way = 'paste' | 'widget' | 'file';

export interface Place {
  way: Way;
  edition?: Edition;
  /** The titles of the steps that the reader has ticked. */
  done: string[];
  scroll: number;
}

const KEY = 'simpletask-guide:phone-steps-1';
const START: Place = { way: 'paste', done: [], scroll: 0 };

function load(): Place {
  try {
    return { ...START, ...(JSON.parse(sessionStorage.getItem(KEY) ?? '{}') as Partial<Place>) };
  } catch {
    return START;
  }
}

let place = load();

export function savePlace(changes: Partial<Place>): Place {
  place = { ...place, ...changes };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(place));
  } catch {
    // Without storage, a reload opens the steps at their start.
  }
  return place;
}

export const startPlace = ({ isFile }: Job): Place =>
  savePlace({ ...START, way: isFile ? 'file' : 'paste' });

export function usePlace(): [Place, (changes: Partial<Place>) => void] {
  const [shown, show] = useState(place);
  return [shown, (changes) => show(savePlace(changes))];
}
