/**
 * Names that chatbots and programmers of other languages expect, and the Lua for each.
 * A name is matched in lower case without underscores. In the Lua, `$0` is what the name was used
 * on, `$1` and `$2` are its arguments, and `$t`, `$f` and `$e` are those of the callback.
 */
import { fieldMeantBy } from '../field-names.ts';
import { MIDNIGHT } from '../../lua/midnight.ts';

/** `task` is the first or second argument of a callback. `nothing` is for a name that stands alone. */
export type Kind = 'task' | 'extensions' | 'set' | 'text' | 'date' | 'array' | 'nothing';

const TODAY = 'os.date("%Y-%m-%d")';
export const STATUS = '$f.completed and "completed" or "open"';
const CONTAINS =
  'contains?|includes?|has|hasvalue|hastag|hascontext|hasproject|haskey|intable|tablecontains';

const DICTIONARY: Record<Kind, Record<string, string>> = {
  task: {
    '(has|in|isin|contains|istagged)(tag|project|with)': '$f.tags[$1]',
    '(has|in|isin|on|contains)(list|context)': '$f.lists[$1]',
    '(get)?(extension|ext|value|attribute|keyvalue|meta|metadata|property|field|tag|key|custom\\w*)?(value)?':
      '$e[$1]',
    'has(extension|ext|key|attribute)': '$e[$1] ~= nil',
    '(get)?(extensions|ext|meta|metadata|attributes|keyvalues|extras?|kv|properties|custom(fields)?)':
      '$e',
    '(get)?fields|parse(task|line)?': '$f',
    '(get)?(raw(text|line)?|line|original(text)?|fulltext|tostring|infileformat|source|task)': '$t',
    '(is)?hidden': '$e.h == "1"',
    '(is)?(open|active|pending|incomplete)': 'not $f.completed',
    '(is)?(overdue|pastdue)': `$e.due ~= nil and $e.due < ${TODAY}`,
    '(is)?duetoday': `$e.due == ${TODAY}`,
    isdue: `$e.due ~= nil and $e.due <= ${TODAY}`,
    '(is)?duetomorrow': '$f.due == midnight(1)',
    '(is)?due(with)?in(days)?': '$f.due ~= nil and $f.due <= midnight($1)',
    '(get)?(days(until|to|till)due|daysleft|daysremaining|dueindays)':
      'daysFrom(os.time(), $f.due)',
    '(get)?(daysoverdue|dayslate)': 'daysFrom($f.due, os.time())',
    '(get)?(age(indays|days)?|daysold|dayssincecreat\\w+)': 'daysFrom($f.createdate, os.time())',
    '(get)?(status|state)': STATUS,
    '(is|in|isin)future': `$e.t ~= nil and $e.t > ${TODAY}`,
  },
  extensions: { get: '$0[$1]', [CONTAINS]: '$0[$1] ~= nil' },
  set: {
    [CONTAINS]: '$0[$1]',
    '(is)?empty': 'next($0) == nil',
    'find|match|get': '$0[$1]',
    'indexof|index': '$0[$1] and 0 or -1',
    'any|some|exists': 'anyName($0, $1)',
    'keys|values|tolist|toarray|totable': '$0',
    first: 'next($0)',
    'size|count|len|length|getn': '#$0',
    'join|concat': 'table.concat($0, $1)',
  },
  text: {
    'contains|includes|has': '$0:find($1, 1, true) ~= nil',
    '(starts|begins)(with)?': '$0:sub(1, #$1) == $1',
    'ends(with)?': '$0:sub(-#$1) == $1',
    '(to)?lower(case)?|downcase': '$0:lower()',
    '(to)?upper(case)?|upcase': '$0:upper()',
    'trim|strip': '$0:match("^%s*(.-)%s*$")',
    'length|size|len': '#$0',
    '(is)?empty': '$0 == ""',
    'replace(all)?': '($0:gsub($1, $2))',
    'matches|test': '$0:find($1) ~= nil',
    'indexof|index': '($0:find($1, 1, true) or 0) - 1',
    'substring|slice': '$0:sub($1 + 1, $2)',
    'name|code|value|letter': '$0',
    equals: '$0 == $1',
    split: 'splitText($0, $1)',
    log: 'log($0)',
    'str|tostring': 'tostring($0)',
    'int|float|number|parse(int|float)|to(int|number)': 'tonumber($0)',
  },
  date: {
    year: 'os.date("*t", $0).year',
    month: 'os.date("*t", $0).month',
    day: 'os.date("*t", $0).day',
    '(is)?before': '$0 < $1',
    '(is)?after': '$0 > $1',
    istoday: `$0 == midnight(0)`,
    'ispast|isoverdue': `$0 ~= nil and $0 < midnight(0)`,
    'parsedate|todate|totime(stamp)?|gettime|time(stamp)?|seconds|epoch': '$0',
    'format|strftime': 'os.date($1, $0)',
    'daysbetween|daysuntil': 'daysFrom($0, $1)',
    'days(until|to|left)': 'daysFrom(os.time(), $0)',
    'days(since|ago)': 'daysFrom($0, os.time())',
    'formatdate|datetostring': 'os.date("%Y-%m-%d", $0)',
    'adddays|plusdays': '$0 + $1 * 86400',
  },
  array: {
    [CONTAINS]: 'hasValue($0, $1)',
    'push|append|add|insert': 'table.insert($0, $1)',
    'join|concat': 'table.concat($0, $1)',
    sort: 'table.sort($0)',
    'length|size|len|getn': '#$0',
  },
  nothing: {
    '(get)?(today|currentdate)(date)?': 'midnight(0)',
    '(get)?tomorrow': 'midnight(1)',
    '(get)?yesterday': 'midnight(-1)',
    'get(current)?task|currenttask': '$f',
    '(get)?(now|currenttime)': 'os.time()',
    't|line': '$t',
    'f|fields': '$f',
    'e|ext|extensions': '$e',
  },
};

/** Functions that a fix puts above the code. */
export const HELPERS: Record<string, string> = {
  midnight: MIDNIGHT,
  daysFrom: `-- The number of days from one date to another.
local function daysFrom(first, second)
  local function noon(time)
    local day = os.date("*t", time)
    return os.time{ year = day.year, month = day.month, day = day.day }
  end
  return first and second and math.floor((noon(second) - noon(first)) / 86400 + 0.5)
end`,
  anyName: `local function anyName(set, test)
  for name in pairs(set) do
    if test(name) then return true end
  end
  return false
end`,
  hasValue: `local function hasValue(values, wanted)
  for _, value in ipairs(values) do
    if value == wanted then return true end
  end
  return false
end`,
  splitText: `local function splitText(text, separator)
  local parts = {}
  for part in (text .. separator):gmatch("(.-)" .. separator:gsub("%W", "%%%0")) do
    table.insert(parts, part)
  end
  return parts
end`,
};

function fieldFor(word: string): string | undefined {
  const [, verb, rest] = /^(get|is|has)?(.*)/.exec(word)!;
  const field = fieldMeantBy(rest);
  if (!field || verb !== 'has') return field && `$f.${field}`;
  return /lists|tags/.test(field) ? `next($f.${field}) ~= nil` : `$f.${field} ~= nil`;
}

/** `count` is the number of arguments, which the Lua must use exactly. */
export function luaFor(kind: Kind, word: string, count: number): string | undefined {
  const [, lua] =
    Object.entries(DICTIONARY[kind]).find(
      ([names, lua]) =>
        new RegExp(`^(?:${names})$`).test(word) && new Set(lua.match(/\$[12]/g)).size === count,
    ) ?? [];
  return lua ?? (kind === 'task' && count === 0 ? fieldFor(word) : undefined);
}
