/** Random sessions on failing storage. Every text can be got back, or the reader was told first. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fakeBrowser } from '../support/fake-browser.js';
import { largeTodo } from '../support/many-tasks.js';

const FILTER = 'Mine';
const KEY_OF = { script: `filter:${FILTER}`, config: 'config', todo: 'todo' };
const marksIn = (value) => (JSON.stringify(value) ?? '').match(/text-\d+-/g) ?? [];

/** Each text has a mark of its own, by which it is followed. */
function textFor({ part, isLarge }, mark) {
  if (part === 'todo') return isLarge ? largeTodo(mark) : mark;
  return `-- ${mark}`;
}

function fileFor(part, text) {
  if (part !== 'script') return [new File([text], 'file.txt'), part];
  const filters = JSON.stringify({ [FILTER]: { LUASCRIPT: text } });
  return [new File([filters], 'saved_filters.txt'), 'filters'];
}

async function open(session, file, kind) {
  const { page } = session;
  const report = await page.openFile(file, () => page.openWorkspace(FILTER), { kind });
  session.undo = report.undo;
}

/** What the page offers. A part that is still loading has no editor and no buttons. */
const ACTIONS = {
  edit(_, workspace, { part }, text) {
    if (part === 'script') workspace.set('filter', { LUASCRIPT: text });
    else if (part === 'config') workspace.set('config', text);
    else if (workspace.todo !== undefined) void workspace.setTodo(text);
  },
  fix: (_, workspace, { part }, text) =>
    part === 'script'
      ? workspace.set('filter', { LUASCRIPT: text }, 'a fix')
      : workspace.set('config', text, 'a fix'),
  import: (session, _, { part }, text) => open(session, ...fileFor(part, text)),
  reset(_, workspace, { part }) {
    const editable = part === 'script' ? 'filter' : part;
    if (workspace.edited[editable]) workspace.reset(editable);
  },
  delete: ({ page }) => page.removeFilter(FILTER),
  undo: (session) => session.undo?.(),
  async restoreVersion({ page }, _, { part, pick }) {
    const [[name, list] = []] = (await page.readVersions(KEY_OF[part])).versions;
    if (name) await page.replaceValue(name, list[pick % list.length].value, 'going back');
  },
  async backUp(session) {
    const { text, missing } = await session.page.makeBackup();
    const saved = marksIn(
      JSON.parse(text).entries.filter(([name]) => !name.startsWith('imported:')),
    );
    const lacking = (await currentMarks(session)).filter((mark) => !saved.includes(mark));
    if (lacking.length > 0) expect(missing).toContain('The tasks');
    session.backup = text;
  },
  restoreBackup: (session) =>
    session.backup && open(session, new File([session.backup], 'backup.json'), 'backup'),
  /** The site's own Reload and Update buttons. */
  async update(session) {
    const had = await currentMarks(session);
    session.page.reloadKeepingWork();
    await loadPage(session);
    expect(await currentMarks(session)).toEqual(had);
  },
  /** The browser's own button, which loses what is only in memory. */
  async reload(session) {
    if (!session.page.isSaving()) for (const mark of session.neverStored) session.owed.delete(mark);
    await loadPage(session);
  },
};

async function loadPage(session) {
  session.page = await session.browser.load();
  session.undo = undefined;
}

/** The test's own looks at the storage never fail. */
async function reliably({ browser }, look) {
  await browser.settle();
  const { fails } = browser;
  browser.fails = () => false;
  const seen = await look();
  browser.fails = fails;
  return seen;
}

const currentMarks = (session, parts = Object.keys(KEY_OF)) =>
  reliably(session, async () => {
    const { text } = await session.page.makeBackup();
    const entries = Object.fromEntries(JSON.parse(text).entries);
    return marksIn(parts.map((part) => entries[KEY_OF[part]]));
  });

/** In an editor or under History. The copy that Reset goes back to does not count. */
const recoverableMarks = (session) =>
  reliably(session, async () => {
    const { entries, versions } = JSON.parse((await session.page.makeBackup()).text);
    return marksIn([entries.filter(([name]) => !name.startsWith('imported:')), versions]);
  });

async function play(steps) {
  const browser = fakeBrowser();
  // `neverStored` has the texts that arrived under the notice "Not saving".
  const session = { browser, owed: new Set(), neverStored: new Set() };
  const { owed, neverStored } = session;
  await loadPage(session);

  for (const [index, step] of steps.entries()) {
    const before = await currentMarks(session);
    const typedOver = step.action === 'edit' ? await currentMarks(session, [step.part]) : [];
    // The looks above have read the large tasks, so only on a new page can that read fail.
    if (step.isFirstOnPage) {
      session.page.reloadKeepingWork();
      await loadPage(session);
    }
    const mark = `text-${index}-`;
    let calls = 0;
    let hasAgreed = false;
    browser.fails = (what) => step.faults[what][calls++ % step.faults[what].length];
    browser.agrees = () => (hasAgreed ||= step.agrees);
    await ACTIONS[step.action](
      session,
      session.page.openWorkspace(FILTER),
      step,
      textFor(step, mark),
    );

    const after = await currentMarks(session);
    if (after.includes(mark)) owed.add(mark);
    if (after.includes(mark) && !session.page.isSaving()) neverStored.add(mark);
    for (const old of typedOver) if (!after.includes(old)) owed.delete(old);
    if (hasAgreed) for (const old of before) owed.delete(old);
    expect(await recoverableMarks(session), `after step ${index}`).toEqual(
      expect.arrayContaining([...owed]),
    );
    if (session.page.isSaving()) neverStored.clear();
  }
}

const failures = fc.oneof(
  { weight: 3, arbitrary: fc.constant([false]) },
  fc.constant([true]),
  fc.array(fc.boolean(), { minLength: 2, maxLength: 5 }),
);
const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS), 'edit', 'edit', 'import', 'reset', 'backUp'),
  part: fc.constantFrom(...Object.keys(KEY_OF), 'todo'),
  isLarge: fc.constantFrom(false, true, true),
  isFirstOnPage: fc.constantFrom(false, false, true),
  pick: fc.nat(20),
  agrees: fc.boolean(),
  // A version that is only in memory is lost if the page goes before storage works again.
  endsWithReload: fc.boolean(),
  faults: fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({
        localStorage: failures,
        'database write': failures,
        'database read': failures,
      }),
    },
    fc.constant({ localStorage: [true], 'database write': [true], 'database read': [false] }),
    fc.constant({ localStorage: [false], 'database write': [false], 'database read': [true] }),
  ),
});

const withReloads = (steps) =>
  steps.flatMap((one, index) =>
    one.endsWithReload || index === steps.length - 1
      ? [one, { ...one, action: 'reload', isFirstOnPage: false }]
      : [one],
  );

test('no text is lost without a word, whenever storage fails', () =>
  fc.assert(
    // Fewer steps than a key has versions, since the oldest are dropped, as History says.
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 18, size: 'max' }), (steps) =>
      play(withReloads(steps)),
    ),
    { seed: Number(process.env.SEED ?? 21), numRuns: Number(process.env.RUNS ?? 100) },
  ));
