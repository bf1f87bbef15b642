import type { JSX } from 'preact';
import { LUA_KEYWORDS } from '../../lib/engine/lua/literals.ts';

const TOKENS = new RegExp(
  `(--.*|"(?:\\\\.|[^"\\\\\\n])*"|'(?:\\\\.|[^'\\\\\\n])*'|\\b(?:\\d[\\w.]*|${LUA_KEYWORDS.join('|')})\\b)`,
);

const classOf = (token: string): string =>
  token.startsWith('--')
    ? 'comment'
    : /^["']/.test(token)
      ? 'string'
      : /^\d/.test(token)
        ? 'number'
        : 'keyword';

/** Colours Lua that is made in the page and is not for editing, without loading the editor. */
export const LuaText = ({ code }: { code: string }): JSX.Element => (
  <>
    {code.split(TOKENS).map((text, index) =>
      index % 2 ? (
        <span key={index} class={classOf(text)}>
          {text}
        </span>
      ) : (
        text
      ),
    )}
  </>
);
