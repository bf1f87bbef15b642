/** Finding a callback in code without the Lua parser, which the steps would be slow to load. */

const COMMENT_OR_STRING =
  /(?:--)?\[(=*)\[[^]*?(?:\]\1\]|$)|--.*|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/g;

const bare = (code: string): string => code.replace(COMMENT_OR_STRING, ' ');

/** True if the code may define it. */
export const mentionsName = (code: string, name: string): boolean =>
  new RegExp(`\\b${name}\\b`).test(bare(code));

/** True only for the plain way to define it, at the start of a line. */
export const definesFunction = (code: string, name: string): boolean =>
  new RegExp(`^function\\s+${name}\\s*\\(`, 'm').test(bare(code));
