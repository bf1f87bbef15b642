/** The app's screens, and a reader who does exactly what each action says and nothing more. */
import { SORT_KEYS } from '../../src/lib/engine/simpletask/sort-keys.ts';

const KEYS = Object.keys(SORT_KEYS);

/** The Sort tab has each key once. Those that the filter lacks come last. */
function sortTab(setting) {
  const lines = (setting || '').split('\n').filter(Boolean);
  const present = lines.map((line) => ({ key: line.split('!')[1], isUp: line[0] === '-' }));
  const missing = KEYS.filter((key) => !present.some((line) => line.key === key));
  return [...present, ...missing.map((key) => ({ key, isUp: false }))];
}

export class App {
  saved = new Map();
  /** The Filter screen's copy of the filter, while it is open. */
  screen;

  constructor({ filter, config }) {
    Object.assign(this, { filter, config });
    this.refresh();
  }

  /** The app sorts with the script that it loaded last, and only then loads this filter's. */
  refresh() {
    this.shown = { filter: this.filter, config: this.config, sortedWith: this.loaded };
    this.loaded = this.filter.USE_SCRIPT ? this.filter.LUASCRIPT : '';
  }

  show(filter) {
    this.filter = filter;
    this.refresh();
  }

  savePresent() {
    this.saved.set('present', this.filter);
  }

  /** The bar with the cross is there only for ticks, a search or an `onFilter`. */
  clear() {
    const { CONTEXTS, PROJECTS, PRIORITIES, query } = this.filter;
    if (!(CONTEXTS || PROJECTS || PRIORITIES || query || this.loaded.includes('onFilter'))) return;
    const cleared = { CONTEXTS: '', PROJECTS: '', PRIORITIES: '', query: '', USE_SCRIPT: false };
    this.show({ ...this.filter, ...cleared });
  }

  openFilter() {
    this.screen = { ...this.filter };
  }

  script({ script, useScript }) {
    Object.assign(this.screen, { LUASCRIPT: script, USE_SCRIPT: useScript });
  }

  sort({ top }) {
    const lines = sortTab(this.screen.SORTS);
    top.forEach(({ key, reversed }, place) => {
      const from = lines.findIndex((line) => line.key === key);
      lines.splice(place, 0, ...lines.splice(from, 1));
      if (lines[place].isUp !== reversed) lines[place].isUp = !lines[place].isUp;
    });
    this.screen.SORTS = lines.map(({ key, isUp }) => `${isUp ? '-' : '+'}!${key}`).join('\n');
  }

  /** Six of the boxes say "Show", and are stored as "hide". */
  switches({ ticked }) {
    for (const [key, isTicked] of Object.entries(ticked))
      this.screen[key] = key === 'CREATEISTHRESHOLD' ? isTicked : !isTicked;
  }

  /** Old ticks stay, since the words do not ask to untick them. */
  ticks({ tab, names, inverted }) {
    this.screen[tab] = [this.screen[tab], ...names].filter(Boolean).join('\n');
    this.screen[`${tab}not`] = inverted;
  }

  apply() {
    this.show({ ...this.screen });
    this.screen = undefined;
  }

  search({ text }) {
    this.show({ ...this.filter, query: text });
  }

  pasteConfig({ code }) {
    this.config += `\n${code}`;
  }

  save() {
    this.saved.set('new', this.filter);
  }

  pickAgain() {
    this.show(this.saved.get('new'));
  }

  addWidget() {
    this.openFilter();
  }

  applyWidget() {
    this.widget = this.screen;
  }

  follow(actions) {
    for (const action of actions)
      this[action.kind === 'config' ? 'pasteConfig' : action.kind](action);
    return this;
  }

  /** The input of `preview` for what is on the screen now. */
  get input() {
    const { filter, config, sortedWith = '' } = this.shown;
    if (!filter.USE_SCRIPT || sortedWith === filter.LUASCRIPT) return { filter, config };
    const lateSort = /^function onSort.*end$/m.exec(sortedWith)?.[0] ?? 'onSort = nil';
    return { filter: { ...filter, LUASCRIPT: `${filter.LUASCRIPT}\n${lateSort}` }, config };
  }
}
