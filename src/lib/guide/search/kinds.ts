/** Questions that no recipe answers: a script that goes wrong, and a wish that no script can meet. */
import { nearWords } from '../../builder/hints/spelling.ts';
import { split } from './words.ts';

export interface Pointer {
  path: string;
  title: string;
  summary: string;
}

/** Any of these words or phrases. `*` is any ending. */
const anyOf = (words: string): RegExp =>
  new RegExp(`\\b(?:${words.trim().split(/,\s+/).join('|').replaceAll('*', '\\w*')})\\b`);

const FAILS = '(?:not|never|no longer|isnt|arent|doesnt|dont|didnt|wont|cant|stopped)';
/** Enough by themselves. */
const TROUBLE = anyOf(`
  ${FAILS} (?:seem to )?(?:working|running|loading|being called), (?:doesnt|does not|didnt|wont|never) (?:work|run|load)*,
  broken(?! down), broke, bug*, debug*, crash*, errors?, fail*, troubleshoot*, no effect, nothing (?:happen|show|appear|change)*,
  (?:shows?|showing|does|returns?|get|see) (?:nothing|no tasks|no results), (?:whats|is|went) wrong, wrong (?:tasks?|order|results?|list),
  attempt to, expected near, unexpected symbol, nil value, bad argument, (?:list|screen|widget) (?:is|stays|went) (?:empty|blank),
  disappeared, vanished, (?:empty|blank) (?:list|screen|widget), (?:are|is) gone, chatgpt, chatbot, ${FAILS} showing, ${FAILS} (?:show|showing) up`);
/** Trouble only when they are said of a script. */
const ODDNESS =
  anyOf(`${FAILS}, nothing, empty, blank, wrong, missing, ignor*, still, fix, repair, check, problems?, stuck, slow,
  (?:shows?|showing|hides?|hiding) (?:everything|all|every|too)`);
const A_SCRIPT =
  anyOf(`(?:my|this|the|a broken) (?:lua )?(?:script|filter|code|config|lua|function), fix (?:a )?(?:script|filter|code|lua),
  ^(?:lua )?(?:script|code|config|on(?:filter|group|sort|display|add)) (?!to|for|that|which|with)\\w+,
  ^filter (?:is|isnt|does|doesnt|not (?:filtering|applied)|shows|hides|wont|has|gives|returns|still|ignor*), ^why`);

const FIX: Pointer = {
  path: 'fix/',
  title: 'Fix a script',
  summary: 'Paste your script. See what is wrong, and fix it with a tap.',
};

const cannot = (anchor: string, title: string, summary: string): Pointer => ({
  path: `reference/what-scripts-cannot-do/${anchor}`,
  title,
  summary,
});

/** A question must have all the patterns of a row, and is not about the theme or new tasks. */
const IMPOSSIBLE: [patterns: RegExp[], pointer: Pointer][] = [
  [
    [
      anyOf(
        'colou?r*, red, green, blue, yellow, orange, purple, pink, gr[ae]y(?:ed)?, bold, italics?, underlin*, strike ?through, highlight*, blink*',
      ),
    ],
    cannot(
      '#set-colours-or-styles',
      'A script cannot set colours or styles',
      'A script can put a symbol or capitals in the row.',
    ),
  ],
  [
    [anyOf('remind*, notif*, alarms?, alerts?, vibrat*, beep*, sounds?, buzz*, ping me, nag me')],
    cannot(
      '#send-a-reminder',
      'A script cannot send a reminder',
      'A script runs only when the app makes the task list.',
    ),
  ],
  [
    [
      anyOf('(?:when|after|once|on|whenever)(?: \\w+){0,4} (?:complet|finish|done|tick|edit)*'),
      anyOf('run, trigger*, create, add, move, log, play, send, do something'),
    ],
    cannot(
      '#run-when-a-task-is-completed-or-edited',
      'No script runs when you complete a task',
      'The app has no callback for that.',
    ),
  ],
  [
    [
      anyOf('auto*, bulk, existing, priority (?:when|as|if), every (?:day|night|morning)'),
      anyOf(
        'archiv*, delet*, reschedul*, postpon*, roll*, rais*, bump*, escalat*, increas*, renam*, edit*, chang*, updat*, mov*, mark*',
      ),
    ],
    cannot(
      '#change-a-task-that-exists',
      'A script cannot change a task that exists',
      'A script can change how a task is shown. It can also change a new task.',
    ),
  ],
  [
    [
      anyOf(
        '(?:under|in) (?:two|both|several|multiple|each of its|all its) (?:heading|header|group|section)*, (?:show|appear)s?(?: \\w+){0,3} twice',
      ),
    ],
    cannot(
      '#put-a-task-under-two-headings',
      'A task cannot be under two headings',
      'One heading can name both lists.',
    ),
  ],
  [
    [anyOf('widgets?'), anyOf('head*, group*, sections?')],
    cannot(
      '#show-headings-in-a-widget',
      'A widget has no headings',
      'Put what you need in the text of the row.',
    ),
  ],
  [
    [
      anyOf(
        'sync*, gps, geofenc*, google calendar, (?:send|sends|sending)(?: \\w+){0,3} (?:e ?mail|sms|message), swip*, (?:add|custom|new)(?: a)? buttons?, attach*, subtasks?, limitations?',
      ),
    ],
    cannot(
      '',
      'What a script cannot do',
      'A script decides which tasks are shown, their order and their text.',
    ),
  ],
];
const POSSIBLE = anyOf('theme, dark mode, emojis?, new tasks?');

const OFTEN_MISTYPED =
  'script filter broken work working nothing error wrong empty reminder notification colour'.split(
    ' ',
  );

/** A word that the guide `knows` is no typo. */
export function pointerByKind(
  question: string,
  knows: (word: string) => boolean,
): Pointer | undefined {
  const text = split(
    question
      .slice(0, 300)
      .replace(/['’]s\b/g, 's')
      .replace(/(?<!\S)[@+]\S+/g, ''),
  )
    .map((word) => (knows(word) ? word : (nearWords(word, OFTEN_MISTYPED)[0] ?? word)))
    .join(' ');
  const impossible = POSSIBLE.test(text)
    ? undefined
    : IMPOSSIBLE.find(([patterns]) => patterns.every((one) => one.test(text)));
  const isTrouble = TROUBLE.test(text) || (A_SCRIPT.test(text) && ODDNESS.test(text));
  return impossible?.[1] ?? (isTrouble ? FIX : undefined);
}

export const isSymptom = (pointer?: Pointer): boolean => pointer === FIX;
