/** From the options of `build` to a view. */
import { HEADINGS, VIEW_LIMITS, type Headings, type Order, type View } from '../builder/view.ts';
import { UsageError } from './terminal.ts';

const APP_ORDERS = {
  priority: 'by_prio',
  due: 'by_due_date',
  threshold: 'by_threshold_date',
  created: 'by_creation_date',
  finished: 'by_completion_date',
  list: 'by_context',
  tag: 'by_project',
  alphabetical: 'alphabetical',
  file: 'file_order',
} as const;
const OWN_ORDERS = ['urgency', 'soonest', 'undated'] as const;
const ORDER_NAMES = [...Object.keys(APP_ORDERS), ...OWN_ORDERS].join(', ');

export const VIEW_OPTIONS = {
  'group-by': { type: 'string' },
  order: { type: 'string' },
  first: { type: 'string' },
  'one-per': { type: 'string' },
  blocked: { type: 'string' },
  total: { type: 'string' },
} as const;

export const VIEW_HELP = `\
  --group-by NAME   none, list, tag, priority, due, month, agenda, finished,
                    created, or an extension's key with its colon, such as who:
  --order NAMES     Separated by commas: priority, due, threshold, created,
                    finished, list, tag, alphabetical, file. A minus reverses
                    one: -created. At most one may be urgency, soonest, undated
                    or an extension that holds a number, such as est:
  --first N         Shows only the first N tasks
  --one-per NAME    Shows one task for each list, or for each tag
  --blocked WHICH   hide or only: the tasks that wait for an open task
  --total KEY       Ends each heading with the total of that extension`;

function headings(name = 'none'): Headings {
  const known = HEADINGS.find((choice) => choice === name);
  if (known) return known;
  if (/.:$/.test(name)) return { extension: name.slice(0, -1) };
  throw new UsageError(
    `--group-by knows ${HEADINGS.join(', ')}, or an extension with its colon, such as “${name}:”`,
  );
}

function step(written: string): Order {
  const name = written.trim().replace(/^-/, '');
  const reversed = name !== written.trim();
  if (Object.hasOwn(APP_ORDERS, name))
    return { by: APP_ORDERS[name as keyof typeof APP_ORDERS], reversed };
  if (/.:$/.test(name)) return { by: 'number', extension: name.slice(0, -1), reversed };
  const own = OWN_ORDERS.find((choice) => choice === name);
  if (!own)
    throw new UsageError(
      `--order knows ${ORDER_NAMES}, or an extension with its colon. It got “${name}”`,
    );
  if (reversed) throw new UsageError(`--order cannot reverse ${name}`);
  return { by: own };
}

function oneOf<Choice>(option: string, given: unknown, ...choices: Choice[]): Choice | undefined {
  if (given === undefined || choices.includes(given as Choice)) return given as Choice | undefined;
  throw new UsageError(`--${option} must be ${choices.join(' or ')}`);
}

export function viewFrom(
  query: string,
  values: { [Name in keyof typeof VIEW_OPTIONS]?: string },
): View {
  const { first } = values;
  if (first !== undefined && !(/^[1-9]\d*$/.test(first) && Number(first) <= VIEW_LIMITS.count))
    throw new UsageError(`--first must be a whole number from 1 to ${VIEW_LIMITS.count}`);
  return {
    query,
    groupBy: headings(values['group-by']),
    order: values.order?.split(',').map(step),
    limit: {
      first: first === undefined ? undefined : Number(first),
      onePer: oneOf('one-per', values['one-per'], 'list' as const, 'tag' as const),
    },
    blocked: oneOf('blocked', values.blocked, 'hide' as const, 'only' as const),
    total: values.total?.replace(/:$/, ''),
  };
}

/** The options that `viewFrom` would make this view from. */
export function optionsFor({ groupBy, order, limit, blocked, total }: View): string[] {
  const nameOf = (one: Order): string =>
    ('reversed' in one && one.reversed ? '-' : '') +
    ('extension' in one
      ? `${one.extension}:`
      : (Object.entries(APP_ORDERS).find(([, by]) => by === one.by)?.[0] ?? one.by));
  return Object.entries({
    'group-by': typeof groupBy === 'object' ? `${groupBy.extension}:` : groupBy,
    order: order?.map(nameOf).join(),
    first: limit?.first,
    'one-per': limit?.onePer,
    blocked,
    total,
  }).flatMap(([option, value]) => (value ? `--${option} ${value}` : []));
}
