import { shorten } from '../../../shorten.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence, Rule, Told } from '../../rule.ts';
import { finder, searchesIn, tasksToTry, textOf, type Search } from '../../text-searches.ts';
import { asPlainText, asSign, matchesAll } from './literal-signs.ts';
import { asLuaSearch, blanked, HABITS } from './regular-expressions.ts';

function ofReplacement(
  { code, flow }: Evidence,
  { method, args, sought }: Search,
): (Told & { at: Search['call'] }) | undefined {
  const at = method === 'gsub' && args[2] ? flow.variables.resolved(args[2]) : undefined;
  const written =
    at &&
    /\$\{?([0-9])\}?(?![\d.])|\\([1-9])(?!\d)/.exec(
      code.string(at) === undefined ? '' : code.text(at),
    );
  if (!at || !written || !(blanked(sought).includes('(') || written[1] === '0')) return undefined;
  return {
    at,
    cause: `In Lua a capture is \`%${written[1] ?? written[2]}\`, not \`${written[0]}\`.`,
    remedy: 'Write a percent sign.',
    fix: fixOf(
      'Write the capture with `%`',
      code.edit(at, code.text(at).replace(/\$\{(\d)\}|[$\\](\d)/g, '%$1$2')),
    ),
  };
}

export const patternHabit: Rule = {
  id: 'pattern-habit',
  lesson: 'learn/patterns/#special-characters',
  doubtsTheWish: true,
  *check(evidence) {
    const { code } = evidence;
    const find = finder(evidence);
    for (const search of searchesIn(evidence)) {
      const { sought, subject, literal, call, isPlain } = search;
      const covers = code.place(call);
      const replacement = ofReplacement(evidence, search);
      if (replacement)
        yield {
          ...replacement,
          effect: 'On the phone those characters appear in the text.',
          places: [code.place(replacement.at)],
        };
      const isAbsent = (): boolean =>
        !tasksToTry(evidence, sought).some(({ source }) => source.includes(sought));
      if (
        isPlain &&
        /%[-+.()ds]|\.\*|^\^\S/.test(sought) &&
        evidence.flow.dependsOnTask(search.args[0]) &&
        isAbsent()
      )
        yield {
          cause: `With \`true\` at the end, \`find\` looks for “${shorten(sought)}” as plain text and not as a pattern.`,
          fix: fixOf(
            'Search with the pattern',
            code.text(search.args[2]) === '1' &&
              code.edit({ ...call, from: search.args[1].to, to: search.args[3].to }, ''),
          ),
          effect: 'On the phone it is not found.',
          remedy: 'Remove the special characters, or remove the `1, true`.',
          places: [code.place(literal ?? call)],
          covers,
        };
      if (
        isPlain ||
        (search.method === 'find' && search.args[2]?.type === 'BooleanLiteral') ||
        !evidence.flow.dependsOnTask(search.args[0])
      )
        continue;

      const [, cause, remedy] = HABITS.find(([sign]) => sign.test(blanked(sought))) ?? [];
      // A task may really hold a `|` or a slash.
      const matches = (): boolean =>
        tasksToTry(evidence, sought).some((task) =>
          find((subject && textOf(subject, task)) ?? '', sought, false),
        );
      const told =
        cause && remedy && !matches()
          ? { cause, remedy, fix: asLuaSearch(evidence, search) }
          : (asSign(evidence, search) ??
            asPlainText(evidence, search, find) ??
            matchesAll(evidence, search, find));
      if (told)
        yield {
          effect: 'On the phone it does not find your text, or it finds other text too.',
          ...told,
          places: [code.place(literal ?? call)],
          covers,
        };
    }
  },
};
