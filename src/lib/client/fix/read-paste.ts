/** Decides what each piece of a paste is: the script, the Lua config, or neither. docs/fixing.md has the rules. */
import { CALLBACK_NAMES, CALLBACKS } from '../../engine/simpletask/callback-facts.ts';
import { bareLine, kindOfLine } from './paste-lines.ts';
import { splitPaste, type Block } from './split-paste.ts';

export type Use = 'script' | 'config' | 'none';

export interface Piece {
  text: string;
  use: Use;
  /** Why it was not used. */
  reason?: 'tasks' | 'language' | 'version' | 'excerpt' | 'text';
}

export interface Reading {
  pieces: Piece[];
  /** The words around the code. */
  prose: string;
}

/** Far more than any answer has. Each piece is compared with every other. */
const MOST_PIECES = 100;

const DEFINITION = /^(?:local\s+)?(?:(?:function|func|def)\s+([\w.:]+)|([\w.]+)\s*=\s*function\b)/i;
const TOP_LEVEL_VALUE = /^(?:local\s+)?(\w+)\s*=[^=]/;
const TASK_SIGN = /^(?:x |\([A-Z]\) |\d{4}-\d\d-\d\d )|\s[@+]\p{L}|\s(?:due|t|rec):\S/u;
const OTHER_LANGUAGE =
  /^(?:def .*:$|(?:import|from|const|let|var|public|fun|val) |#!|(?:grep|awk|cat|adb|SELECT) |<\w+.*>$|""\s*:)|\bfunction\b.*\)\s*\{$|=>/;
const NO_LANGUAGE = /^(?:|te?xt|plain.*|todo.*|code)$/;
const SAYS_CONFIG = /config/i;
const SAYS_SCRIPT = /\bscript (?:tab|box|field)|filter['’]?s? script|\bin (?:the|your|a) filter/i;
const SAYS_BETTER = /\b(?:correct|fixed|full|complete\b|final|updated|improved|together)/i;
const SAYS_OLDER = /\b(?:original|wrong|broken|before|you (?:wrote|have|had)|your current)\b/i;
/** A comment that starts the config or the script, where one fence has both. */
const PART_COMMENT = /^(?=--.*(?:config|script))/im;

const simplified = (name: string): string => name.replaceAll('_', '').toLowerCase();
const CALLBACK = new Set(CALLBACK_NAMES.map(simplified));
/** `onTextSearch` also works in a script, but it is nearly always meant for every filter. */
const FOR_CONFIG = new Set(
  CALLBACK_NAMES.filter((name) => CALLBACKS[name].configOnly || name === 'onTextSearch').map(
    simplified,
  ),
);

interface Candidate extends Block, Piece {
  functions: string[];
  /** Its functions and top-level values. Like `words`, simplified: a misspelt call needs its helper too. */
  names: string[];
  words: Set<string>;
}

function reasonAgainst({ text, language = '' }: Block, functions: string[]): Piece['reason'] {
  const lines = text.split('\n').filter((line) => line.trim());
  const bare = lines.map(bareLine);
  // Chat pages often guess a fence's language wrongly.
  if (functions.length > 0 && bare.some((line) => /\bend\b/.test(line))) return undefined;
  const hasCode = lines.some((line) => kindOfLine(line) === 'code');
  const saysLua = language.startsWith('lua');
  if (!saysLua && (!NO_LANGUAGE.test(language) || bare.some((line) => OTHER_LANGUAGE.test(line))))
    return 'language';
  if (!hasCode && lines.some((line) => TASK_SIGN.test(line))) return 'tasks';
  return hasCode || saysLua ? undefined : 'text';
}

function toCandidate(block: Block): Candidate {
  const lines = block.text.split('\n').filter((line) => kindOfLine(line) !== 'comment');
  const functions = lines
    .flatMap((line) => DEFINITION.exec(bareLine(line))?.slice(1) ?? [])
    .filter(Boolean);
  const values = lines.flatMap((line) => TOP_LEVEL_VALUE.exec(line)?.[1] ?? []);
  return {
    ...block,
    use: 'none',
    reason: reasonAgainst(block, functions),
    functions,
    names: [...functions, ...values].map(simplified),
    words: new Set(lines.map(bareLine).join(' ').match(/\w+/g)?.map(simplified)),
  };
}

/** Its own first comment counts for more than the words above it. */
function saidPlace({ text, leadIn }: Block): Use | undefined {
  for (const words of [/^--.*/.exec(text)?.[0] ?? '', ...leadIn.split('\n').reverse()]) {
    if (SAYS_SCRIPT.test(words)) return 'script';
    if (SAYS_CONFIG.test(words)) return 'config';
  }
  return undefined;
}

function placeOf(piece: Candidate): Use {
  const callbacks = piece.functions.map(simplified).filter((name) => CALLBACK.has(name));
  const forConfig = callbacks.filter((name) => FOR_CONFIG.has(name));
  // In the config, `onFilter` would act on every filter, which a paste hardly ever means.
  if (callbacks.includes('onfilter') && forConfig.length === 0) return 'script';
  const isOnlyForConfig = forConfig.length > 0 && forConfig.length === callbacks.length;
  return isOnlyForConfig ? 'config' : (saidPlace(piece) ?? 'script');
}

const usedBy = (user: Candidate, { names }: Candidate): boolean =>
  names.some((name) => user.words.has(name) && !user.names.includes(name));

/** A block that labels its config and its script with comments is two pieces. */
function inParts(block: Block): Block[] {
  const parts = block.text
    .split(PART_COMMENT)
    .map((text) => ({ ...block, text: `${text.trimEnd()}\n`, leadIn: '' }));
  if (parts.length !== 2) return [block];
  const defining = parts.map(toCandidate).filter(({ names }) => names.length > 0);
  const [config, script] = (['config', 'script'] as const).map((place) =>
    defining.find((part) => placeOf(part) === place),
  );
  // A config cannot use a script's names, so there the comment only mentions the config.
  return config && script && !usedBy(config, script) ? parts : [block];
}

const hasCallback = ({ functions }: Candidate): boolean =>
  functions.some((name) => CALLBACK.has(simplified(name)));
const preference = ({ leadIn }: Candidate): number =>
  SAYS_BETTER.test(leadIn) ? 1 : SAYS_OLDER.test(leadIn) ? -1 : 0;

function choose(lua: Candidate[]): void {
  const isHelper = (piece: Candidate): boolean => lua.some((other) => usedBy(other, piece));
  const main = [
    lua.filter(hasCallback),
    lua.filter((piece) => piece.functions.length > 0 && !isHelper(piece)),
    lua.filter((piece) => !isHelper(piece)).slice(0, 1),
    lua.slice(0, 1),
  ].find((pieces) => pieces.length > 0);

  const chosen: Candidate[] = [];
  const isRepeat = ({ functions }: Candidate): boolean =>
    chosen.some((other) => other.functions.some((name) => functions.includes(name)));
  for (const piece of [...(main ?? [])].sort((a, b) => preference(b) - preference(a)))
    if (!isRepeat(piece)) chosen.push(Object.assign(piece, { use: placeOf(piece) }));

  // The loop also meets the helpers that it adds, and so finds theirs.
  for (const user of chosen)
    for (const piece of lua) {
      if (chosen.includes(piece) || isRepeat(piece) || !usedBy(user, piece)) continue;
      piece.use = user.use === 'config' ? 'config' : (saidPlace(piece) ?? 'script');
      chosen.push(piece);
    }
  for (const piece of lua)
    if (!chosen.includes(piece)) piece.reason = isRepeat(piece) ? 'version' : 'excerpt';
}

export function readPaste(text: string): Reading {
  const { blocks, prose } = splitPaste(text);
  if (blocks.length === 0) {
    const lines = prose.split('\n');
    const isTasks =
      lines.filter((line) => TASK_SIGN.test(line)).length > Math.max(1, lines.length / 3);
    const pieces: Piece[] = [{ text, use: 'none', reason: isTasks ? 'tasks' : 'text' }];
    return { pieces: text.trim() ? pieces : [], prose };
  }
  if (blocks.length > MOST_PIECES) return { pieces: [{ text, use: 'script' }], prose: '' };
  const candidates = blocks.flatMap(inParts).map(toCandidate);
  const lua = candidates.filter(({ reason }) => !reason);
  // A callback in another language's syntax is a script with mistakes, if there is no other.
  choose(lua.length > 0 ? lua : candidates.filter(hasCallback));
  return {
    pieces: candidates.map(({ text, use, reason }) =>
      use === 'none' ? { text, use, reason } : { text, use },
    ),
    prose,
  };
}

export const codeFor = (pieces: Piece[], wanted: Use): string =>
  pieces
    .filter(({ use }) => use === wanted)
    .map(({ text }) => text)
    .join('\n');
