/** The shared Lua that a script may call, in the order that it is written out. */
import { SNIPPETS, type SnippetName } from '../snippets/index.ts';
import { LESSONS, type Part } from './part.ts';

const HELPERS: Record<SnippetName, { needs?: SnippetName; topic: keyof typeof LESSONS }> = {
  midnight: { topic: 'days' },
  dayOf: { topic: 'days' },
  monthStart: { needs: 'dayOf', topic: 'days' },
  yearStart: { needs: 'dayOf', topic: 'days' },
  inMonths: { needs: 'dayOf', topic: 'days' },
  weekStart: { needs: 'midnight', topic: 'days' },
  coming: { needs: 'midnight', topic: 'days' },
  workdays: { needs: 'midnight', topic: 'days' },
  daysUntil: { needs: 'midnight', topic: 'days' },
  urgency: { needs: 'daysUntil', topic: 'days' },
  dateIn: { needs: 'dayOf', topic: 'extensions' },
  numberIn: { topic: 'extensions' },
  says: { topic: 'text' },
  anyLike: { topic: 'text' },
  dueText: { topic: 'text' },
  thresholdText: { topic: 'text' },
  createdText: { topic: 'text' },
  finishedText: { topic: 'text' },
  backwards: { topic: 'text' },
  monthOf: { topic: 'text' },
  firstName: { topic: 'names' },
  firstInAnyCase: { needs: 'firstName', topic: 'names' },
  placeIn: { topic: 'names' },
  guide: { topic: 'others' },
  isBlocked: { needs: 'guide', topic: 'others' },
  usual: { topic: 'rows' },
  withoutKeys: { topic: 'rows' },
  shortLinks: { topic: 'rows' },
  cut: { topic: 'rows' },
};

/** Remembers which helpers a script calls, so that it carries only those. */
export class Helpers {
  private readonly used = new Set<SnippetName>();

  use(name: SnippetName): string {
    const { needs } = HELPERS[name];
    if (needs) this.use(needs);
    this.used.add(name);
    return name;
  }

  call(name: SnippetName, ...args: (string | number)[]): string {
    return `${this.use(name)}(${args.join(', ')})`;
  }

  parts(): Part[] {
    return (Object.keys(HELPERS) as SnippetName[])
      .filter((name) => this.used.has(name))
      .map((name) => ({ code: SNIPPETS[name], ...LESSONS[HELPERS[name].topic] }));
  }
}
