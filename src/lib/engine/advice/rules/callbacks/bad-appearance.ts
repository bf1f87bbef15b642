import { shorten } from '../../../shorten.ts';
import { THEMES } from '../../../simpletask/callback-facts.ts';
import type { Rule } from '../../rule.ts';

export const badAppearance: Rule = {
  id: 'bad-appearance',
  lesson: 'learn/config/#theme-and-text-size',
  *check({ screen: { theme, textSize }, callbacks: { logs }, code }) {
    if (theme !== undefined && !THEMES.includes(theme)) {
      yield {
        cause: `\`theme\` returns “${shorten(theme)}”.`,
        effect: 'The app has no theme of that name.',
        remedy: `Return ${THEMES.map((name) => `\`"${name}"\``).join(' or ')}.`,
        places: [code.place(code.heading(logs.theme?.definition))],
      };
    }
    if (textSize !== undefined && !(textSize > 0)) {
      yield {
        cause: '`tasklistTextSize` does not return a number above zero.',
        effect: `The app takes ${textSize} as the size.`,
        remedy: 'Return a number such as 16.',
        places: [code.place(code.heading(logs.tasklistTextSize?.definition))],
      };
    }
  },
};
