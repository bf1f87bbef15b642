/** The pasted script is a draft of the playground, so it overwrites nothing and can go on there. */
import { isRecord } from '../../engine/is-record.ts';
import { FRESH_FILTER } from '../../engine/simpletask/filter.ts';
import { asImported, inDraft, KEYS, type Key } from '../storage/keys.ts';
import { read, write } from '../storage/storage.ts';
import { toDraft } from '../workspace/drafts.ts';
import { FIRST_NAME, openWorkspace, partKeys, type Workspace } from '../workspace/workspace.ts';
import { scriptOf, type Work } from './fix-chain.ts';
import { codeFor, type Reading } from './read-paste.ts';

/** The link of an empty script with this name. Whatever is pasted is a change to it. */
export const PASTED_DRAFT = toDraft('#v1=eJyrVspLzE1VslIKSCwuSU1RKE4uyiwoUdJRgjKslJRqAeFsC_U', {
  name: 'Pasted script',
  script: '',
});

/** A state that Undo can go back to. */
export interface Step extends Work {
  by: 'paste' | 'fix' | 'edit';
  /** Of the fixes that led to it. */
  labels: string[];
  /** Only for a paste. */
  reading?: Reading;
}

const MOST_STEPS = 20;

const isReading = (reading: unknown): boolean =>
  isRecord(reading) &&
  typeof reading.prose === 'string' &&
  Array.isArray(reading.pieces) &&
  reading.pieces.every((piece) => isRecord(piece) && typeof piece.text === 'string');
const isStep = (step: unknown): boolean =>
  isRecord(step) &&
  isRecord(step.filter) &&
  typeof step.config === 'string' &&
  Array.isArray(step.labels) &&
  step.labels.every((label) => typeof label === 'string') &&
  (step.reading === undefined || isReading(step.reading));

const STEPS: Key<Step[]> = inDraft(PASTED_DRAFT.id, {
  name: 'steps',
  label: 'The steps',
  holds: (value): value is Step[] => Array.isArray(value) && value.every(isStep),
});

export const openPasted = (): Workspace => openWorkspace(FIRST_NAME, PASTED_DRAFT);
export const ownConfig = (): string => read(KEYS.config) ?? '';

const workOf = ({ filter, config }: Work): Work => ({ filter, config });
const isSame = (a: Work, b: Work): boolean =>
  JSON.stringify(workOf(a)) === JSON.stringify(workOf(b));

/** Oldest first. The last is the draft as it is, with what was typed since, here or in the playground. */
export function readSteps(): Step[] {
  const steps = read(STEPS) ?? [];
  const [last, now] = [steps.at(-1), workOf(openPasted())];
  return !last || isSame(last, now) ? steps : [...steps, { ...now, by: 'edit', labels: [] }];
}

/** The steps from the last paste on. */
export const sincePaste = (steps: Step[]): Step[] =>
  steps.slice(
    Math.max(
      0,
      steps.findLastIndex(({ by }) => by === 'paste'),
    ),
  );

function goTo(steps: Step[], before: string): void {
  const [workspace, last] = [openPasted(), steps[steps.length - 1]];
  if (last.config !== workspace.config && !workspace.set('config', last.config, before)) return;
  if (!workspace.set('filter', last.filter, before)) return;
  const [pasted] = sincePaste(steps);
  write(
    STEPS,
    steps.filter((step, at) => step === pasted || at >= steps.length - MOST_STEPS),
  );
  // What Reset goes back to in the playground.
  write(asImported(inDraft(PASTED_DRAFT.id, partKeys('').filter)), pasted.filter);
  write(asImported(inDraft(PASTED_DRAFT.id, KEYS.config)), pasted.config);
}

/** Without a config of its own, a script runs with the reader's, as it will on the phone. */
export function startFrom(reading: Reading): void {
  const filter = {
    ...FRESH_FILTER,
    USE_SCRIPT: true,
    LUASCRIPT: codeFor(reading.pieces, 'script'),
  };
  const config = codeFor(reading.pieces, 'config') || ownConfig();
  goTo([...readSteps(), { by: 'paste', labels: [], reading, filter, config }], 'a paste');
  openPasted().set('app', read(KEYS.app));
  openPasted().set('add', undefined);
}

export function saveFixed(work: Work, labels: string[]): void {
  goTo([...readSteps(), { ...workOf(work), by: 'fix', labels }], 'a fix');
}

export function undoStep(): void {
  const steps = readSteps();
  if (steps.length > 1) goTo(steps.slice(0, -1), 'Undo');
}

/** What the reader has to put in the app. Their own config is there already. */
export function partsToCopy(work: Work): { script?: string; config?: string } {
  const [script, own] = [scriptOf(work), ownConfig().trimEnd()];
  const isAdded = script.trim() && own && work.config.startsWith(own);
  const config = isAdded ? work.config.slice(own.length).trimStart() : work.config;
  return {
    script: script.trim() ? script : undefined,
    config: config.trim() ? config : undefined,
  };
}
