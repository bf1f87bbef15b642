/** What the page and the command line do with a worker that never answers. */
import { silenceLimit } from '../../src/lib/engine/limits.ts';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { guardedRun } from '../../src/lib/cli/guarded-run.ts';
import { summariseAll } from '../../src/lib/client/worker/check-queue.ts';
import { Engine, engine as pageEngine } from '../../src/lib/client/worker/engine.ts';

describe('on the page', () => {
  let workers;
  let engine;
  const question = (script, todo = 'a') => ({ kind: 'outcome', input: { todo, script } });

  beforeEach(() => {
    vi.useFakeTimers();
    workers = [];
    engine = new Engine(() => {
      const worker = {
        sent: [],
        postMessage: (message) => worker.sent.push(message),
        terminate: vi.fn(),
        say: (data) => worker.onmessage({ data }),
      };
      workers.push(worker);
      return worker;
    });
  });
  afterEach(() => vi.useRealTimers());

  test('a silent worker is ended, and the next run gets a new one', async () => {
    const stuck = expect(engine.ask(question('stuck'))).rejects.toThrow(/did not finish/);
    const next = engine.ask(question('next'));
    workers[0].say({ ready: true });
    vi.advanceTimersByTime(silenceLimit(0) + 100);
    await stuck;
    expect(workers[0].terminate).toHaveBeenCalled();

    workers[1].say({ ready: true });
    expect(workers[1].sent).toEqual([{ question: question('next'), sameTodo: false }]);
    workers[1].say({ answer: 'fine' });
    expect(await next).toBe('fine');
  });

  test('progress keeps a long run alive', () => {
    const onProgress = vi.fn();
    void engine.ask(question('long'), { onProgress });
    workers[0].say({ ready: true });
    for (const progress of [0.3, 0.6]) {
      vi.advanceTimersByTime(3000);
      workers[0].say({ progress });
    }
    expect(onProgress.mock.calls).toEqual([[0.3], [0.6]]);
    expect(workers[0].terminate).not.toHaveBeenCalled();
  });

  test('stale runs are dropped, whether waiting or running', () => {
    const stale = new AbortController();
    for (const script of ['running', 'waiting'])
      void engine.ask(question(script), { signal: stale.signal });
    workers[0].say({ ready: true });
    stale.abort();
    void engine.ask(question('fresh'));
    vi.advanceTimersByTime(500);
    workers[1].say({ ready: true });
    expect(workers.map(({ sent }) => sent.map((message) => message.question.input.script))).toEqual(
      [['running'], ['fresh']],
    );
  });

  test('an engine that does not load is tried three times, reported, and tried again on the next run', async () => {
    const asked = engine.ask(question(''));
    for (const attempt of [0, 1, 2]) {
      workers[attempt].onerror();
      vi.advanceTimersByTime(1000);
    }
    await expect(asked).rejects.toThrow(/could not be loaded/);
    void engine.ask(question(''));
    expect(workers).toHaveLength(4);
  });
});

test('a check-up blames only the filter that ended its worker, and goes on', async () => {
  vi.spyOn(pageEngine, 'ask').mockImplementation(async ({ filters }) => {
    if (filters.some(({ query }) => query === 'stuck')) throw new Error('It went silent.');
    return filters.map(({ query }) => ({ shown: query.length, problems: [] }));
  });
  const found = [];
  const filters = ['a', 'stuck', 'abc'].map((query) => ({ query }));
  await summariseAll({ todo: '' }, filters, {
    isUrgent: true,
    onSummaries: (first, summaries) => found.splice(first, 0, ...summaries),
  });
  expect(found.map(({ shown, problems }) => [shown, problems.length])).toEqual([
    [1, 0],
    [0, 1],
    [3, 0],
  ]);
});

test('the command line ends a silent worker', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const stuck = guardedRun(new URL('data:text/javascript,for(;;);'), { todo: '' });
  vi.advanceTimersByTime(silenceLimit(0));
  vi.useRealTimers();
  await expect(stuck).rejects.toThrow(/did not finish/);
});
