/** The words that people use, and the guide's word for each. Both search boxes read this. */

/** A phrase is replaced before its words are. Plurals and the like need no entry. */
export const SAME_AS: Record<string, string[]> = {
  list: ['context', 'category', 'categories', 'folder', 'location'],
  tag: ['project', 'hashtag', 'label'],
  finished: [
    'done',
    'complete',
    'completed',
    'finish',
    'checked off',
    'ticked off',
    'crossed off',
    'checked',
    'ticked',
    'closed',
    'accomplished',
    'achieved',
  ],
  open: [
    'not done',
    'not completed',
    'not finished',
    'incomplete',
    'unfinished',
    'uncompleted',
    'pending',
    'active',
    'outstanding',
  ],
  overdue: [
    'past due',
    'over due',
    'past their due date',
    'past the due date',
    'past deadline',
    'late',
    'expired',
    'missed',
  ],
  due: ['deadline', 'duedate'],
  threshold: [
    'start date',
    'starting date',
    'defer',
    'deferred',
    'snooze',
    'snoozed',
    'postpone',
    'postponed',
  ],
  heading: ['header', 'headline', 'section', 'divider', 'subheading', 'title'],
  group: ['grouping', 'grouped', 'cluster', 'bucket'],
  link: ['url', 'hyperlink', 'http', 'https', 'website', 'www'],
  pattern: ['regex', 'regexp', 'regular expression', 'wildcard', 'glob', 'grep'],
  colour: ['color', 'colored', 'coloured', 'colorize'],
  hide: [
    'remove',
    'strip',
    'get rid of',
    'suppress',
    'omit',
    'disable',
    'do not show',
    'dont show',
    'filter out',
    'leave out',
    'delete',
    'skip',
    'drop',
  ],
  without: ['no', 'lacking', 'lack', 'dont have', 'do not have', 'doesnt have'],
  priority: ['prio', 'pri', 'priorities', 'importance'],
  recurring: ['repeat', 'recur', 'recurrence', 'recurrent', 'reoccurring', 'periodic'],
  space: ['whitespace', 'blank'],
  sort: ['order', 'arrange', 'ordering'],
  combine: ['and or', 'or and', 'and not', 'intersection', 'union'],
  several: ['multiple', 'multi', 'more than one'],
  automatically: ['auto', 'automatic'],
  shorten: ['abbreviate', 'shorter', 'collapse'],
  recently: ['recent', 'lately'],
  creation: ['created', 'createdate'],
  extension: ['key value', 'keyvalue'],
  emoji: ['emoticon'],
  each: ['per'],
  n: ['x', 'few', 'two', 'three', 'four', 'five', 'six', 'seven', 'ten', 'couple'],
};

/** They say nothing of what is wanted. */
export const FILLERS = new Set(
  `a an the i im me my mine we you your it its is are am be been was were do does can could would should will
  how what whats which where why when want wanna need like please help way to of for in on at by with from as
  that this these those there them they their and or but so if then than have has had get got make let lets see
  show showing display view just any some stuff thing things task tasks todo todos item items entry entries
  ones simpletask app lua script filter filtering possible use using into up also still ive about too much very really take`.split(
    /\s+/,
  ),
);
