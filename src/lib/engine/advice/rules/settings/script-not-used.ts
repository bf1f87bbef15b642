import type { Rule } from '../../rule.ts';

export const scriptNotUsed: Rule = {
  id: 'script-not-used',
  lesson: 'learn/first-filter/#put-it-in-the-app',
  *check({ setup: { settings }, callbacks, code }) {
    const hasScript = settings.script.trim() !== '';
    if (settings.useScript || !(hasScript || callbacks.has('onFilter'))) return;
    yield {
      severity: hasScript ? 'warning' : 'note',
      cause: '“Use script” is not ticked in this filter.',
      effect: hasScript
        ? 'The app does not load the script at all.'
        : 'The app does not call the config’s `onFilter`.',
      remedy: 'Tick it on the Script tab.',
      places: [
        hasScript
          ? { source: 'script', line: 1, column: 0, length: settings.script.search(/$/m) }
          : code.place(code.assignments('onFilter')[0]),
      ],
      fix: { label: 'Tick “Use script”', filter: { USE_SCRIPT: true } },
    };
  },
};
