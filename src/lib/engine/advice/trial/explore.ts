/**
 * Tries a script on made-up tasks. It starts from a bare task, changes one thing at a time, and goes
 * on from each change that makes the script do something new. The work depends on the script alone,
 * never on the size of the file.
 */
import type { Code } from '../../code/code.ts';
import type { Flow } from '../../code/flow.ts';
import { instrument } from '../../code/instrument.ts';
import { LimitExceeded } from '../../limits.ts';
import { isInLoop, type Node } from '../../lua/tree.ts';
import type { Value } from '../../lua/value.ts';
import type { Callbacks, Rewriter } from '../../simpletask/callbacks.ts';
import type { Setup } from '../../simpletask/screen.ts';
import { startSession, withinLimits, type SessionOptions } from '../../simpletask/session.ts';
import { exclusionTest, type Exclusion } from '../../simpletask/visibility.ts';
import { readTask } from '../../todotxt/task.ts';
import { choicesFor, plainDraft, type Choice } from './choices.ts';
import { lineOf, type Draft } from './draft.ts';
import { Profile } from './profile.ts';

export interface Exploration {
  profile: Profile;
  /** For each moment that was tried, the lines that made the script do something new. The first is bare. */
  days: { now: number; lines: string[] }[];
  /** Whether every change was tried, so that what was never seen may be said never to happen. */
  isComplete: boolean;
  /** What became of the tasks that `onFilter` let through: shown, or removed before it was asked. */
  accepted: Set<Exclusion | 'shown'>;
  rejectsSome: boolean;
}

const MOST = { tasks: 900, steps: 60_000, idleLoopSteps: 5000, realTasks: 16, nodes: 5000 };
/** Every weekday, hours round the clock, and other months. */
const LATER = [
  [1, 7],
  [2, 13],
  [3, 23],
  [4, 17],
  [5, 2],
  [6, 20],
  [20, 9],
  [110, 12],
  [295, 10],
];
const ASKED = ['onFilter', 'onGroup', 'onSort', 'onDisplay'] as const;

/** The nodes whose truth steers the script. */
export const testsIn = (code: Code, flow: Flow): Node[] =>
  code.nodes.filter(
    (node) =>
      !/Literal$|^LogicalExpression$/.test(node.type) &&
      ((node.parent?.type === 'LogicalExpression' && node.parent.left === node) ||
        flow.isCondition(node)) &&
      !['onAdd', 'theme', 'tasklistTextSize'].includes(flow.callbackAround(node) ?? ''),
  );

/** The first choice for each slot, then the second for each, since those find the most. */
function inTurns(choices: Choice[]): Choice[] {
  const counts = new Map<string, number>();
  const turns = choices.map(
    ([slot]) => counts.set(slot, (counts.get(slot) ?? 0) + 1).get(slot) ?? 0,
  );
  return choices
    .map((choice, index) => ({ choice, turn: turns[index] }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ choice }) => choice);
}

export class Explorer implements Exploration {
  readonly profile: Profile;
  readonly days: Exploration['days'] = [];
  readonly accepted: Exploration['accepted'] = new Set();
  isComplete = false;
  rejectsSome = false;

  private readonly drafts: Draft[];
  private readonly endings = new Set<string>();
  private readonly rewriter: Rewriter;
  private oneSided: Node[] = [];
  private inLoops = new Set<Node>();
  private steps = 0;
  /** Since the last discovery. Loops over text are dear, and trying them to the end proves nothing. */
  private idleLoopSteps = 0;
  private tasks = 0;
  private last: Node | undefined;
  private readonly given: { setup: Setup; code: Code; flow: Flow; options: SessionOptions };

  constructor(given: Explorer['given']) {
    const { setup, code, flow, options } = (this.given = given);
    this.profile = new Profile(code);
    this.drafts = [plainDraft(setup.settings)];
    this.rewriter = instrument(code, (node, _, [value]) => this.note(node, value), false);
    if (code.nodes.length === 0 || code.nodes.length > MOST.nodes) return;

    this.oneSided = testsIn(code, flow);
    this.inLoops = new Set(code.nodes.filter(isInLoop));
    this.isComplete =
      withinLimits(() => {
        const { year, month, day } = options.calendar.clock(options.now);
        this.tryDay(options.now, true);
        for (const [days, hour] of LATER)
          if (this.waitsForTheClock())
            this.tryDay(options.calendar.moment(year, month, day + days, hour * 3600 + 900), false);
        return true;
      }) ?? false;
  }

  private note(node: Node, value: Value): void {
    if (++this.steps > MOST.steps) throw new LimitExceeded('time', 'the trial is over');
    if (this.inLoops.has(node)) this.idleLoopSteps++;
    this.last = node;
    this.profile.note(node, value);
  }

  private isCovered(): boolean {
    this.oneSided = this.oneSided.filter(
      (test) => !(this.profile.of(test)?.wasTrue && this.profile.of(test)?.wasFalse),
    );
    return this.oneSided.length === 0 && (this.accepted.size === 0 || this.accepted.has('shown'));
  }

  /** A test of the task outside the loops may need a late choice, however long the loops have found nothing. */
  private onlyLoopsAreLeft(): boolean {
    if (this.idleLoopSteps <= MOST.idleLoopSteps) return false;
    this.idleLoopSteps = 0;
    return this.oneSided.every(
      (test) => this.inLoops.has(test) || !this.given.flow.dependsOnTask(test),
    );
  }

  private waitsForTheClock(): boolean {
    const { flow } = this.given;
    const readsClock = (test: Node): boolean =>
      [...flow.sourcesOf(test)].some((source) => flow.callBehind(source)?.name.startsWith('os.'));
    return (
      !this.isCovered() &&
      this.oneSided.some(
        (test) => this.profile.of(test) && readsClock(test) && !flow.dependsOnTask(test),
      )
    );
  }

  private tryDay(now: number, isFirst: boolean): void {
    const { setup, code, flow, options } = this.given;
    const { settings } = setup;
    const today = options.calendar.dateText(now);
    const before = this.profile.discoveries;
    const callbacks = startSession({ ...options, now, rewriter: this.rewriter });
    callbacks.load('config', setup.config);
    if (settings.useScript) callbacks.load('script', settings.script);
    if (!ASKED.some((name) => callbacks.has(name))) return;

    const context = { today, createIsThreshold: settings.CREATEISTHRESHOLD, caseSensitive: true };
    const excludes = exclusionTest({ ...settings, useScript: false }, context, callbacks);
    const tried = new Set<string>();
    const isNews = (line: string): boolean =>
      !tried.has(line) && tried.add(line) && this.ask(line, callbacks, excludes);
    const lines = this.drafts.map((draft) => lineOf(draft, today));
    lines.forEach(isNews);
    if (!isFirst && this.profile.discoveries === before) return;

    this.days.push({ now, lines });
    const tasks = setup.file.slice(0, MOST.realTasks);
    let choices: Choice[] = [];
    let known = -1;
    for (const [index, draft] of this.drafts.entries()) {
      if (known < this.profile.discoveries)
        choices = inTurns(
          choicesFor({
            code,
            flow,
            profile: this.profile,
            calendar: options.calendar,
            today,
            settings,
            tasks,
          }),
        );
      known = this.profile.discoveries;
      for (const [turn, [slot, words]] of choices.entries()) {
        // A script without tests is covered at once, and must still meet each kind of value.
        if ((index > 0 || turn >= new Set(choices.map(([name]) => name)).size) && this.isCovered())
          break;
        const changed = { ...draft, [slot]: words };
        const line = lineOf(changed, today);
        if (!isNews(line)) continue;
        this.drafts.push(changed);
        lines.push(line);
      }
      if (this.isCovered()) break;
    }
    if (isFirst) for (const { source, blank } of tasks) if (!blank) isNews(source);
  }

  /** Says whether the script did anything new. */
  private ask(
    line: string,
    callbacks: Callbacks,
    excludes: ReturnType<typeof exclusionTest>,
  ): boolean {
    if (++this.tasks > MOST.tasks || this.onlyLoopsAreLeft())
      throw new LimitExceeded('time', 'the trial is over');
    const before = this.profile.discoveries + this.endings.size;
    const task = readTask(line, 1);
    let fate: string = excludes(task) ?? 'shown';
    for (const name of ASKED) {
      if (!callbacks.has(name)) continue;
      const answer = callbacks.ask(name, task);
      if (name === 'onFilter' && answer?.truthy !== false) this.accepted.add(fate as Exclusion);
      this.endings.add(
        `${name} ${fate === 'shown'} ${answer ? `${answer.type} ${answer.truthy}` : `${this.last?.chunk} ${this.last?.from}`}`,
      );
      if (name === 'onFilter' && answer?.truthy === false)
        [fate, this.rejectsSome] = ['onFilter', true];
    }
    const isNews = this.profile.discoveries + this.endings.size > before;
    if (isNews) this.idleLoopSteps = 0;
    return isNews;
  }
}
