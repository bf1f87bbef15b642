/** The callback that was meant by a name that the app does not know. */
import { distance } from 'fastest-levenshtein';
import { CALLBACK_NAMES, type CallbackName } from '../simpletask/callback-facts.ts';
import { folded } from './vocabulary.ts';

/** A function with such a name returns `true` for the tasks that `onFilter` leaves out. */
export const HIDING = /^(?:on|should)?(?:hide|exclude|skip)/i;

const WORDS: [CallbackName, RegExp][] = [
  ['tasklistTextSize', /(?:text|font)size/],
  ['theme', /^(?:on|get|set|app|select)?theme$/],
  ['onTextSearch', /search/],
  [
    'onFilter',
    /filter|visible|^(?:on|should)?(?:show|include|keep|accept|match|hide|exclude|skip)|shoulddisplay/,
  ],
  ['onGroup', /group|header|heading|section|categor/],
  ['onSort', /sort|compar|order/],
  ['onDisplay', /display|render|format|decorate/],
  [
    'onAdd',
    /^(?:on|before|pre|handle)(?:task)?(?:add|creat|new)|^(?:add|new|processnew)task|^taskadded/,
  ],
];

/** Only a mistake in typing, or a missing `on`. */
export function callbackSpeltAs(name: string): CallbackName | undefined {
  const typed = folded(name).slice(0, 100);
  return CALLBACK_NAMES.find(
    (callback) =>
      [`on${typed}`, `tasklist${typed}`].includes(folded(callback)) ||
      distance(typed, folded(callback)) <=
        (callback === 'theme' ? 0 : /^(?:on|tasklist)/.test(typed) && typed.length > 6 ? 2 : 1),
  );
}

export const callbackMeantBy = (name: string): CallbackName | undefined =>
  callbackSpeltAs(name) ?? WORDS.find(([, words]) => words.test(folded(name)))?.[0];
