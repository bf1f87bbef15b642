import type { Node } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { CALLBACK_NAMES } from '../../../simpletask/callback-facts.ts';
import { fixOf, removedWithGap } from '../../edits.ts';
import type { Rule } from '../../rule.ts';
import { joinFixes } from './defined-twice-fixes.ts';

export const definedTwice: Rule = {
  id: 'defined-twice',
  lesson: 'learn/troubleshooting/#nothing-changes',
  *check(evidence) {
    const { code } = evidence;
    for (const name of CALLBACK_NAMES) {
      for (const chunk of ['script', 'config']) {
        const names = code
          .assignments(name)
          .filter((node) => node.chunk === chunk && node.parent?.parent?.type === 'Chunk')
          .sort((a, b) => a.from - b.from);
        // `local first = onFilter` keeps the earlier one, to call it from the later.
        const isKept = code
          .variables(name)
          .some((node) => !code.assignments(name).includes(node) && node.chunk === chunk);
        if (names.length < 2 || isKept) continue;
        const keepOnly = (kept: Node | undefined, which: string): Fix | undefined =>
          fixOf(
            `Keep only the ${which} one`,
            names
              .filter((node) => node !== kept)
              .map(({ parent }) => removedWithGap(code, parent!)),
          );
        const isCopy = new Set(names.map(({ parent }) => code.text(parent!))).size === 1;
        const [fix, ...otherJoins] = joinFixes(evidence, name, names);
        yield {
          cause: `\`${name}\` is defined ${names.length > 2 ? `${names.length} times` : 'twice'}, and the app uses only the last one.`,
          effect: 'The app ignores the others, and shows no error.',
          remedy: 'Join them into one function.',
          places: names.map((node) => code.place(node)).reverse(),
          fix: isCopy ? keepOnly(names[0], 'first') : fix,
          otherFixes: isCopy
            ? []
            : [...otherJoins, keepOnly(names[0], 'first'), keepOnly(names.at(-1), 'last')].filter(
                (other) => !!other,
              ),
        };
      }
    }
  },
};
