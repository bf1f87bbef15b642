/** The steps in the app, written once for the playground and the recipes. */
import type { JSX } from 'preact';

export const PasteScriptSteps = (): JSX.Element => (
  <ol>
    <li>Copy the script.</li>
    <li>
      In Simpletask, open <b>Filter</b> and go to the <b>Script</b> tab.
    </li>
    <li>
      Paste it, tick <b>Use script</b>, and apply the filter.
    </li>
  </ol>
);

export const ImportFilterSteps = (): JSX.Element => (
  <ol>
    <li>
      Put <code>saved_filters.txt</code>, under exactly that name, in the folder that holds your{' '}
      <code>todo.txt</code>.
    </li>
    <li>
      In Simpletask, open the <b>Saved filters</b> drawer, choose <b>Import/export filters</b>, and
      import.
    </li>
    <li>
      Pick the filter in that drawer. An import replaces filters of the same name and keeps the
      others.
    </li>
  </ol>
);

export const ConfigSteps = (): JSX.Element => (
  <>
    <ol>
      <li>
        In Simpletask, open the menu and choose <b>Lua config</b>.
      </li>
      <li>
        Paste the code below what is there. Or put <code>config.lua</code> in the folder that holds
        your <code>todo.txt</code>, and choose <b>Import</b>.
      </li>
      <li>Save it with the floating button.</li>
    </ol>
    <p class="notice">
      <strong>Importing a config replaces the one in the app.</strong> If you have one, keep a copy
      of it first.
    </p>
  </>
);
