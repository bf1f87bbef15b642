/** Why a task is shown or left out, in a sentence. Text between backticks is code. */
import type { Site } from '../lua/syntax.ts';
import { CALLBACKS, type CallbackName } from '../simpletask/callback-facts.ts';
import type { Answer } from '../simpletask/callbacks.ts';
import { SWITCHES, TICK_TABS, type Settings } from '../simpletask/filter.ts';
import type { Exclusion } from '../simpletask/visibility.ts';
import type { Task } from '../todotxt/task.ts';
import type { Decision } from './decision.ts';
import { because, plain, type ReasonContext } from './reasons.ts';

const RESULTS: Partial<Record<CallbackName, string>> = {
  onAdd: 'Saved as',
  onSort: 'Its sort key is',
  onGroup: 'Its heading is',
  onDisplay: 'Its row is',
};

export function callSentence(
  name: CallbackName,
  answer: Answer,
  decision: Decision | undefined,
  context: ReasonContext,
): string {
  const reason = decision ? because(decision.facts, context) : '';
  const ranOut =
    decision && !decision.returned
      ? ` \`${name}\` ended without a \`return\`, so it returns \`nil\`.`
      : '';
  if (name === 'onGroup' && answer.text === '') return `It gets no heading${reason}.`;
  if (RESULTS[name]) return `${RESULTS[name]} “${plain(answer.text)}”${reason}.${ranOut}`;
  const isOdd = answer.truthy && answer.type !== 'boolean';
  const verdict = !answer.truthy
    ? 'Left out'
    : name === 'onFilter'
      ? 'Shown'
      : 'Found by the search';
  const fallback = ranOut
    ? ''
    : ` because \`${name}\` returns ${answer.type === 'string' ? 'text' : plain(answer.text)}`;
  return `${verdict}${reason || fallback}.${ranOut}${isOdd && /^(?:0|false|)$/.test(answer.text) ? ' A task is left out only if the result is `nil` or `false`.' : ''}`;
}

export const onLine = (site: Site | undefined): string =>
  site ? ` on line ${site.line}${site.chunk === 'config' ? ' of the Lua config' : ''}` : '';

export function errorSentence(
  name: CallbackName,
  site: Site | undefined,
  lastValue: string,
): string {
  return `\`${name}\` stopped with an error${onLine(site)}${lastValue && `, just after ${lastValue}`}. The app shows no message. It ${CALLBACKS[name].onError}.`;
}

/** For a task that the app removed before it came to `onFilter`. */
export function removalSentence(
  reason: Exclusion,
  task: Task,
  settings: Settings,
): string | undefined {
  const unticked = (key: keyof typeof SWITCHES): string =>
    `“${SWITCHES[key]}” is not ticked on the Other tab`;
  if (reason === 'completed')
    return `Left out because it is completed, and ${unticked('HIDECOMPLETED')}.`;
  if (reason === 'future')
    return `Left out because its threshold date is ${task.threshold ?? task.createdate}, and ${unticked('HIDEFUTURE')}.`;
  if (reason === 'hidden') return `Left out because it has \`h:1\`, and ${unticked('HIDEHIDDEN')}.`;
  if (reason === 'search')
    return `Left out because its line does not have every word of the search “${plain(settings.search)}”.`;
  if (reason === 'blank') return 'Left out because the line is blank.';
  if (reason === 'onFilter' || reason === 'onTextSearch') return undefined;
  const { names, inverted } = settings.ticks[reason];
  const own =
    reason === 'PRIORITIES'
      ? [task.priority ?? '']
      : reason === 'CONTEXTS'
        ? task.lists
        : task.tags;
  return `Left out by the ${TICK_TABS[reason]} tab. Ticked there: ${plain(names.join(', '))}${inverted ? ', and “Invert filter”' : ''}. This task has ${own.join('') ? plain(own.join(', ')) : `no ${reason === 'PRIORITIES' ? 'priority' : TICK_TABS[reason].toLowerCase()}`}.`;
}
