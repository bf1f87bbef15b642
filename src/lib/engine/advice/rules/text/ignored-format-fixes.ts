/** Rounds and pads in Lua, since the phone ignores the width and decimals of a format. */
import type { Node } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { fixOf, withHelper, type Change } from '../../edits.ts';
import type { Evidence } from '../../rule.ts';

const DECIMALS = `-- A number as text, with this many decimals.
local function withDecimals(number, places)
  local digits = string.format("%0" .. (places + 1) .. "d",
    math.floor(math.abs(number) * 10 ^ places + 0.5))
  return (number < 0 and "-" or "")
    .. digits:sub(1, -places - 1) .. "." .. digits:sub(-places)
end`;

const PADDED = `-- Adds spaces up to this width: in front, or at the end if the width is negative.
local function padded(text, width)
  local spaces = string.rep(" ", math.max(0, math.abs(width) - #tostring(text)))
  return width < 0 and text .. spaces or spaces .. text
end`;

/** Rounds each number of a format such as `%.1f` or `%05.0f`, and pads each `%-5s`, before `format` gets it. */
export function roundedFirst({ code, flow }: Evidence, call: Node | undefined): Fix | undefined {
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
        if (value && kind === 's' && width && !places) {
          const padding = withHelper(code, format, 'padded', PADDED);
          edits.push(
            padding.edits,
            code.edit(value, `${padding.name}(${code.text(value)}, ${Number(width)})`),
          );
          return '%s';
        }
        if (!value || kind !== 'f' || !places) return found;
        // A sort key needs the digits, but not the dot.
        if (width && places !== '0' && flow.callbackAround(format) === 'onSort') {
          edits.push(
            code.edit(value, `math.floor((${code.text(value)}) * ${10 ** +places} + 0.5)`),
          );
          return `%${width}d`;
        }
        if (places === '0') edits.push(code.edit(value, `math.floor((${code.text(value)}) + 0.5)`));
        else
          edits.push(!width && helper, code.edit(value, `${name}(${code.text(value)}, ${places})`));
        return places === '0' ? `%${width}d` : '%s';
      },
    );
  return fixOf(
    'Make the text without that format',
    edits.length > 0 && code.edit(format, changed),
    ...edits,
  );
}
