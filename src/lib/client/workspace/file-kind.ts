/** Tells what a file is from what is in it. Its name only settles what the content leaves open. */
import { CODE_FENCE } from '../../engine/simpletask/saved-filters.ts';
import { looksLikeBackup } from '../storage/backup.ts';

export type FileKind = 'todo' | 'config' | 'filters' | 'script' | 'backup';
export type Content = FileKind | 'done' | 'empty';

const LINES_READ = 400;
const DEFINES = /^\s*(?:local\s+)?(?:function\s+[\w.:]+\s*\(|[\w.]+\s*=\s*function\s*\()/i;
const LUA_LINE =
  /^\s*(?:--|local\s+\w|end\W*$|else\s*$|return\b|[{}]|(?:else)?if\b.*\bthen\b|for\b.*\bdo\b|[\w.[\]"']+\s*=|[\w.:]+[({].*[)}]\s*$)/;
const FOR_A_FILTER = /\bon(?:Filter|Group|Sort|Display)\b/i;
const FOR_THE_CONFIG = /\b(?:onAdd|onTextSearch|tasklistTextSize|function\s+theme)\b/;

const FILTERS_START =
  /^\{\s*(?:\}\s*(?:$|```|~~~)|(?:"(?:[^"\\]|\\.){0,500}"|'[^']{0,500}'|[^\s{}:]{1,500})\s*:\s*\{)/;
const JSON_START = /^(?:\{\s*["']|\[\s*[{"\]])/;
const COMMENTS = /^(?:\s|(?:\/\/|#).*|\/\*[^]*?\*\/)*/;
/** A chatbot says a few sentences before its code. */
const LONGEST_OPENING = 2000;

/** The text from where JSON would start: after comments, which Android allows, or inside a code fence. */
function jsonPart(text: string): string {
  const skip = (from: number): string =>
    text.slice(from + COMMENTS.exec(text.slice(from, from + LONGEST_OPENING))![0].length);
  const fence = CODE_FENCE.exec(text.slice(0, LONGEST_OPENING));
  const plain = skip(0).trimStart();
  return fence && !plain.startsWith('{') ? skip(fence.index + fence[0].length) : plain;
}

export function recognise(name: string, text: string): Content {
  const lines = text
    .slice(0, 100_000)
    .split(/[\r\n]+/, LINES_READ)
    .filter((line) => line.trim());
  if (lines.length === 0) return 'empty';
  const json = jsonPart(text);
  if (looksLikeBackup(json)) return 'backup';
  if (FILTERS_START.test(json)) return 'filters';

  const share = (pattern: RegExp): number =>
    lines.filter((line) => pattern.test(line.slice(0, 500))).length / lines.length;
  // One task may well quote a line of Lua.
  const isLua =
    share(DEFINES) > 0 ? share(DEFINES) + share(LUA_LINE) >= 0.25 : share(LUA_LINE) > 0.5;
  if (isLua)
    return FOR_A_FILTER.test(text) && !FOR_THE_CONFIG.test(text) && !/config/i.test(name)
      ? 'script'
      : 'config';
  if (JSON_START.test(json)) return 'filters';
  return share(/^x /) === 1 || (/^done\b/i.test(name) && share(/^x /) > 0.5) ? 'done' : 'todo';
}
