/** Reads the comment at the top of a script that the builder made. docs/formats.md has the format. */
const COMMENT = /^-- view (\d+) (\w+)[ \t]*\n((?:-- .*\n)+)/m;

/** FNV-1a. It passes over white space, which an app or a forum may change without meaning to. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text.replace(/\s/g, ''))
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Undefined for a script that the builder did not make. */
export function readBuilderComment(
  script: string,
): { version: number; json: string; isEdited: boolean } | undefined {
  const text = `${script.replace(/\r\n?/g, '\n')}\n`;
  const found = COMMENT.exec(text);
  if (!found) return undefined;
  const [whole, version, sum, lines] = found;
  const json = lines
    .trimEnd()
    .split('\n')
    .map((line) => line.slice(3).trim())
    .join(' ');
  const above = text.slice(0, found.index).replace(/^--(?!\[=*\[).*/gm, '');
  return {
    version: Number(version),
    json,
    isEdited: checksum(json + above + text.slice(found.index + whole.length)) !== sum,
  };
}
