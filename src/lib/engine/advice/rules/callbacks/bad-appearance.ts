import { shorten } from '../../../shorten.ts';
import { THEMES } from '../../../simpletask/callback-facts.ts';
import { fixOf } from '../../edits.ts';
import type { Rule } from '../../rule.ts';

export const badAppearance: Rule = {
  id: 'bad-appearance',
  lesson: 'learn/config/#theme-and-text-size',
  *check({ screen: { theme, textSize }, callbacks: { logs }, code }) {
    if (theme !== undefined && !THEMES.includes(theme)) {
      const meant = THEMES.find((name) =>
        name.startsWith(theme.toLowerCase().trim().slice(0, 4) || '?'),
      );
      yield {
        cause: `\`theme\` returns “${shorten(theme)}”, and the app has no theme of that name.`,
        effect: 'You do not get the theme that you want.',
        remedy: `Return ${THEMES.map((name) => `\`"${name}"\``).join(' or ')}.`,
        places: [code.place(code.heading(logs.theme?.definition))],
        fix:
          (meant &&
            fixOf(
              `Change it to \`"${meant}"\``,
              code.mentions(theme).map((node) => code.edit(node, `"${meant}"`)),
            )) ||
          undefined,
      };
    }
    if (textSize !== undefined && !(textSize > 0)) {
      yield {
        cause: '`tasklistTextSize` does not return a number above zero.',
        effect: `The app uses ${textSize} as the size.`,
        remedy: 'Return a number such as 16.',
        places: [code.place(code.heading(logs.tasklistTextSize?.definition))],
      };
    }
  },
};
