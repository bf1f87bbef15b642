/** What a forum, a mail or a web page leaves in code that is copied from it. */
import { parse } from '../../lua/syntax.ts';

const ENTITIES: Record<string, string> = {
  lt: '<',
  gt: '>',
  amp: '&',
  quot: '"',
  apos: "'",
  nbsp: ' ',
};
const LONGEST_SOURCE = 20_000;

const onMostLines = (source: string, sign: RegExp): boolean => {
  const lines = source.split('\n').filter((line) => line.trim());
  return lines.filter((line) => line.search(sign) === 0).length > lines.length / 2;
};

const LEFTOVERS: {
  name: string;
  sign: RegExp;
  instead?(found: string, ...parts: string[]): string;
  isPerLine?: true;
}[] = [
  {
    name: 'HTML',
    sign: /&(lt|gt|amp|quot|apos|nbsp);|&#(x[\da-f]{1,4}|\d{1,4});/gi,
    instead: (_, name, code) =>
      ENTITIES[name?.toLowerCase()] ?? String.fromCharCode(Number(`0${code}`)),
  },
  {
    name: 'HTML',
    sign: /<br ?\/?>\n?|<\/?(?:pre|code|p)\b[^<>\n]*>/gi,
    instead: (found) => (/^<br/i.test(found) ? '\n' : ''),
  },
  { name: 'quote marks', sign: /^[ \t]*(?:> ?)+/gm, isPerLine: true },
  {
    name: 'code fences',
    sign: /^[^]*?(?:```|~~~)\w*[ \t]*\n([^]*?)\n?[ \t]*(?:```|~~~)[^]*$/g,
    instead: (_, code) => `${code}\n`,
  },
  {
    name: 'code fences',
    sign: /```(?:lua)?|\[\/?code(?:=\w+)?\]|^\s*(?:`|lua\s*\n(?:copy(?: code)?\s*\n)?)|`\s*$/gi,
  },
  { name: 'line numbers', sign: /^[ \t]*\d+(?:[.:)]| ?\|)?(?:[ \t]|$)/gm, isPerLine: true },
  { name: 'the plus signs of a diff', sign: /^\+/gm, isPerLine: true },
];

/** Undefined unless cleaning lets the parser get further. `from` and `to` are the first thing found. */
export function cleanPasted(
  source: string,
): { cleaned: string; found: string[]; from: number; to: number } | undefined {
  if (source.length > LONGEST_SOURCE) return undefined;
  const found = new Set<string>();
  let cleaned = source;
  for (const { name, sign, instead = () => '', isPerLine } of LEFTOVERS) {
    if (
      cleaned.search(sign) < 0 ||
      (isPerLine && !onMostLines(cleaned, sign)) ||
      !parse(cleaned).fault
    )
      continue;
    cleaned = cleaned.replace(sign, instead);
    found.add(name);
  }
  const [before, after] = [parse(source).fault, parse(cleaned).fault];
  if (found.size === 0 || !before || (after && after.detail === before.detail)) return undefined;
  const from = Math.min(before.at, source.trimEnd().length - 1);
  return {
    cleaned,
    found: [...found],
    from,
    to: from + (/^\S+/.exec(source.slice(from, from + 12))?.[0].length ?? 1),
  };
}
