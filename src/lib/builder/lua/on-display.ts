/** `onDisplay`, and the tables that say what it leaves out. */
import { luaString } from '../../engine/lua/literals.ts';
import type { View } from '../view.ts';
import { callback, tableLocal } from './expression.ts';
import type { Helpers } from './helpers.ts';

/** The app cannot call `false`, so it falls back to its own text. Nothing else gives exactly that text. */
const USUAL_ROWS = `\
-- Shows the app's normal rows, even if
-- the Lua config has an onDisplay.
if _G.onDisplay then onDisplay = false end`;

/** The view must be compact, so that it has `rows` only if it changes them. */
export function writeOnDisplay(
  { rows, app }: View,
  helpers: Helpers,
): { tables: string[]; code: string } {
  if (!rows) return { tables: [], code: USUAL_ROWS };
  const { hideExtensions: keys, cut } = rows;
  const omit = {
    priority: rows.hidePriority,
    lists: rows.hideLists,
    tags: rows.hideTags,
    dates: app?.datesOnOwnLine !== false,
  };
  const tables = [
    tableLocal(
      'omit',
      Object.entries(omit).flatMap(([name, isOmitted]) => (isOmitted ? `${name} = true` : [])),
    ),
  ];
  const body = [`local row = ${helpers.call('usual', 't', 'f')}`];
  if (keys) {
    tables.push(tableLocal('keys', keys === true ? [] : keys.map(luaString)));
    body.push(`row = ${helpers.call('withoutKeys', 'row', 'e', 'keys')}`);
  }
  if (rows.shortLinks) body.push(`row = ${helpers.call('shortLinks', 'row')}`);
  if (cut) body.push(`row = ${helpers.call('cut', 'row', cut)}`);
  if (rows.daysLeft)
    body.push(
      'if f.due and not f.completed then',
      `  local days = ${helpers.call('daysUntil', 'f.due')}`,
      '  local note = "today"',
      '  if days > 0 then',
      '    note = days .. "d left"',
      '  elseif days < 0 then',
      '    note = -days .. "d late"',
      '  end',
      '  row = row .. " (" .. note .. ")"',
      'end',
    );
  return { tables, code: callback('onDisplay', [...body, 'return row']) };
}
