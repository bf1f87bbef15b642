import type { Node } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { fixOf, withHelper, type Change } from '../../edits.ts';
import type { Evidence, Rule } from '../../rule.ts';

const DECIMALS = `-- A number as text, with this many decimals.
local function withDecimals(number, places)
  local digits = string.format("%0" .. (places + 1) .. "d",
    math.floor(math.abs(number) * 10 ^ places + 0.5))
  return (number < 0 and "-" or "")
    .. digits:sub(1, -places - 1) .. "." .. digits:sub(-places)
end`;

/** Rounds each number of a format such as `%.1f` or `%05.0f` before `format` gets it. */
function roundedFirst({ code, flow }: Evidence, call: Node | undefined): Fix | undefined {
  const [format, ...values] = flow.callBehind(call)?.args ?? [];
  if (format?.type !== 'StringLiteral') return undefined;
  const { name, edits: helper } = withHelper(code, format, 'withDecimals', DECIMALS);
  const edits: Change[] = [];
  const changed = code
    .text(format)
    .replace(
      /%%|%([-\d]*)(?:\.(\d))?(\w)/g,
      (found, width: string, places?: string, kind?: string) => {
        const value = kind && values.shift();
        if (!value || kind !== 'f' || !places) return found;
        if (places === '0') edits.push(code.edit(value, `math.floor((${code.text(value)}) + 0.5)`));
        else
          edits.push(!width && helper, code.edit(value, `${name}(${code.text(value)}, ${places})`));
        return places === '0' ? `%${width}d` : '%s';
      },
    );
  return fixOf('Round the number first', edits.length > 0 && code.edit(format, changed), ...edits);
}

export const ignoredFormat: Rule = {
  id: 'ignored-format',
  lesson: 'learn/sorting-display/#formatting-text',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code } = evidence;
    for (const { kind, detail, site, lines } of seen.events(
      'ignored-width',
      'wrapped-integer',
      'ignored-separator',
    )) {
      const call = code.call(site, 'format', 'rep');
      const where = { places: [code.place(call)], lines };
      if (kind === 'ignored-separator') {
        yield {
          ...where,
          cause: 'The phone’s `rep` cannot put a separator between the copies.',
          effect: 'On the phone the separator is missing.',
          remedy: 'Make the separator part of the repeated text.',
        };
      } else if (kind === 'wrapped-integer') {
        yield {
          ...where,
          cause: `\`${detail}\` cannot write a number above 2,147,483,647.`,
          effect: 'On the phone it wraps around to another number, often a negative one.',
          remedy: 'Use a smaller number, or join it with `..`.',
        };
      } else {
        const isText = detail.endsWith('s');
        yield {
          ...where,
          cause: `\`${detail}\` sets a width or a number of decimals. The phone ignores that.`,
          fix: roundedFirst(evidence, call as Node | undefined),
          effect: `The phone writes ${isText ? 'the text as it is' : 'the number with all its decimals'}.`,
          remedy: isText
            ? 'Add spaces with `string.rep`, and cut with `sub`.'
            : 'Round it yourself, as in `math.floor(x * 10 + 0.5) / 10`, and join it with `..`.',
        };
      }
    }
  },
};
