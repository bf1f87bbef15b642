import type { JSX } from 'preact';
import type { Built } from '../../lib/builder/build.ts';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { LuaText } from '../common/LuaText.tsx';

const Code = ({ code }: { code: string }): JSX.Element => (
  <pre>
    <LuaText code={code} />
  </pre>
);

/** The script in parts, each with the lesson that teaches it. */
export const ScriptView = ({
  built: { comment, parts, config },
}: {
  built: Built;
}): JSX.Element => (
  <div class="script-parts" role="group" aria-label="The script">
    <Code code={comment} />
    {parts.map(({ code, title, lesson }, index) => (
      <div key={index}>
        <a href={siteUrl(lesson)}>Learn: {title}</a>
        <Code code={code} />
      </div>
    ))}
    {config && (
      <div>
        <a href={siteUrl('learn/config/')}>This part goes in the Lua config</a>
        <Code code={config} />
      </div>
    )}
  </div>
);
