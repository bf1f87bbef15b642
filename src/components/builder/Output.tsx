/** The ways out of the builder. */
import type { JSX } from 'preact';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { CopyButton } from '../common/CopyButton.tsx';
import { LuaText } from '../common/LuaText.tsx';
import { PasteScriptSteps } from '../steps/PasteSteps.tsx';
import { SaveFilter, type SaveFilterProps } from './SaveFilter.tsx';

export function Output({ built, ...naming }: SaveFilterProps): JSX.Element {
  return (
    <>
      <h2 id="put-it-in-the-app">Put it in the app</h2>
      <p class="actions">
        <CopyButton isPrimary label="Copy the script" text={built.script} />
      </p>
      <PasteScriptSteps filter={built.filter} />
      <h2>Keep it or share it</h2>
      <SaveFilter built={built} {...naming} />
      <h2>The script</h2>
      <div class="script-parts" role="group" aria-label="The script">
        <pre>
          <LuaText code={built.comment} />
        </pre>
        {built.parts.map(({ code, title, lesson }, index) => (
          <div key={index}>
            <a href={siteUrl(lesson)}>Learn: {title}</a>
            <pre>
              <LuaText code={code} />
            </pre>
          </div>
        ))}
      </div>
    </>
  );
}
