/** Finds the pieces of code in a text, with or without fences around them. */
import { continuesCode, depthChange, kindOfLine, openLongBracket } from './paste-lines.ts';

export interface Block {
  text: string;
  /** The fence's language in lower case, which may be empty. Absent where there was no fence. */
  language?: string;
  /** The words just above it, which often say what it is for. */
  leadIn: string;
}

const FENCE = /^(\s*(?:> ?)*)(?:`{3,}|~{3,}|\[\/?code(?:=|(?=\])))\s*([\w+#.-]*)[^`]*$/i;
/** What a chat page puts above its code, and a selection takes along. */
const LABEL = /^\s*(?:lua|copy(?: code)?|edit|copyedit|code|download|run)\s*$/i;
const LEAD_IN_LINES = 2;

/** Puts fences and code that have run into a sentence on lines of their own. */
const unglued = (text: string): string =>
  text
    .replace(/^(?:lua|lua ?Copy(?: code|Edit)?)(?=function |local |--)/gm, '')
    .replace(/^([^`\n]*[^`\s>]) ?(`{3,}\w*)$/gm, '$1\n$2')
    .replace(/^([^`\n]*)`{3}(lua\b)? ?([^`\n]+)`{3}/gm, '$1\n```$2\n$3\n```\n')
    .replace(
      /^(\p{Lu}[^\n:="(]{0,200}): `?(function \w+ ?\([^\n`]{0,2000}\bend\b)`?/gmu,
      '$1:\n$2\n',
    );

/** Takes away the indentation of a fence that is inside a list or a quote. */
const withoutMargin = (line: string, margin: string): string =>
  line.startsWith(margin) ? line.slice(margin.length) : line === margin.trimEnd() ? '' : line;

/** Says for each line whether it belongs to the code. */
function markCode(lines: string[]): boolean[] {
  const kinds = lines.map((line) => (LABEL.test(line) ? 'sentence' : kindOfLine(line)));
  const nextCode: (string | undefined)[] = [];
  for (let at = lines.length - 1; at >= 0; at--)
    nextCode[at] = kinds[at] === 'code' ? lines[at] : nextCode[at + 1];

  let depth = 0;
  let closer: string | undefined;
  let above: 'code' | 'gap' | 'prose' = 'prose';
  return lines.map((line, at) => {
    if (closer) {
      if (line.includes(closer)) closer = undefined;
      return true;
    }
    const kind = kinds[at];
    if (kind === 'blank') {
      if (above === 'code') above = 'gap';
      return above === 'gap';
    }
    // A stray line among code may be the very mistake, so it stays.
    const isInside = depth > 0 && above === 'code' && continuesCode(nextCode[at] ?? '');
    const isIndented = depth > 0 && /^\s/.test(line);
    const isNextToCode =
      above === 'code' || (kinds[at + 1] === 'code' && /[=({[]/.test(line) && !/:\s*$/.test(line));
    const isCode =
      kind === 'code' ||
      kind === 'comment' ||
      isInside ||
      isIndented ||
      (kind === 'unclear' && isNextToCode && !/^\p{Lu}.*[:!.]\s*$/u.test(line));
    if (isCode) closer = openLongBracket(line);
    if (kind !== 'comment') depth = isCode ? Math.max(0, depth + depthChange(line)) : 0;
    above = isCode ? 'code' : 'prose';
    return isCode;
  });
}

/** `prose` is all that is no code. */
export function splitPaste(text: string): { blocks: Block[]; prose: string } {
  const blocks: Block[] = [];
  const prose: string[] = [];
  let proseUsed = 0;

  function addBlock(lines: string[], language?: string): void {
    const code = lines
      .join('\n')
      .replace(/^\s*\n/, '')
      .trimEnd();
    if (!code) return;
    const leadIn = prose.slice(proseUsed).slice(-LEAD_IN_LINES).join('\n');
    blocks.push({ text: `${code}\n`, language, leadIn });
    proseUsed = prose.length;
  }
  function addUnfenced(lines: string[]): void {
    let run: string[] = [];
    const endRun = (): void => {
      if (run.some((line) => kindOfLine(line) === 'code')) addBlock(run);
      run = [];
    };
    for (const [at, isCode] of markCode(lines).entries()) {
      if (isCode) run.push(lines[at]);
      else endRun();
      if (!isCode && lines[at].trim() && !LABEL.test(lines[at])) prose.push(lines[at].trim());
    }
    endRun();
  }

  let fence: { margin: string; language: string } | undefined;
  let held: string[] = [];
  const lines = unglued(text.replace(/^\uFEFF/, '').replace(/\r\n?|[\u2028\u2029]/g, '\n'));
  for (const line of lines.split('\n')) {
    const [, margin, language] = FENCE.exec(line) ?? [];
    if (language === undefined) {
      held.push(fence ? withoutMargin(line, fence.margin) : line);
      continue;
    }
    // A selection that starts inside a fence has only its closing line.
    const closes = !language && (!!fence || (held.length > 0 && markCode(held).every(Boolean)));
    if (fence) addBlock(held, fence.language);
    else addUnfenced(held);
    fence = closes ? undefined : { margin, language: language.toLowerCase() };
    held = [];
  }
  // A fence that never closes says nothing of where its code ends.
  addUnfenced(held);
  return { blocks, prose: prose.join('\n') };
}
