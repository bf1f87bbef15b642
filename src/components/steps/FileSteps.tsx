/** Getting a file into the app, which depends on its build. Plain `details`, so it works without scripts. */
import type { ComponentChildren, JSX } from 'preact';

type FileName = 'saved_filters.txt' | 'config.lua';

function Steps({
  file,
  where,
  children,
}: {
  file: FileName;
  where: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <ol class="steps">
      {children}
      {file === 'config.lua' && (
        <li>
          <strong>An import replaces your whole config.</strong> In the app, open <b>Lua config</b>.
          If it holds anything, paste instead, or first keep a copy with <b>Share</b>.
        </li>
      )}
      <li>
        Look {where}, in the folder of your <code>todo.txt</code>. A <code>{file}</code> there is
        your own export. Give it another name, so that it is not overwritten.
      </li>
      <li>
        Put your newest download there, named exactly <code>{file}</code>. A browser calls a second
        download <code>{file.replace('.', ' (1).')}</code>, which the app does not read.
      </li>
      {file === 'config.lua' ? (
        <li>
          Under <b>Lua config</b>, choose <b>Import</b>. Save with the floating button only if the
          editor now shows your code. If it is empty, leave without saving.
        </li>
      ) : (
        <li>
          Open the <b>Saved filters</b> drawer, choose <b>Import/export filters</b>, and import.
          That replaces filters of the same name and keeps the others.
        </li>
      )}
    </ol>
  );
}

export function FileSteps({ file }: { file: FileName }): JSX.Element {
  return (
    <div class="builds not-content" role="group" aria-label={`Importing ${file}`}>
      <p>Which Simpletask do you have?</p>
      <details>
        <summary>Cloudless</summary>
        <Steps file={file} where="on the phone">
          <li>
            From Android 11, no file manager can reach the app’s own folder under{' '}
            <code>Android/data</code>. If your <code>todo.txt</code> is still there, paste instead.
            Or get your tasks out with <b>Share</b>, save them in a folder such as Documents, and
            switch to that file with <b>Open task list file</b>.
          </li>
        </Steps>
      </details>
      <details>
        <summary>Dropbox, Nextcloud or WebDAV</summary>
        <Steps file={file} where="on the server" />
        <p>The Dropbox build shows its login screen after an import.</p>
      </details>
      <details>
        <summary>Encrypted</summary>
        <p>
          <strong>Do not import. Paste instead.</strong> This build reads only{' '}
          <code>{file}.jenc</code>.
          {file === 'config.lua' &&
            ' With a password set, a plain file imports as an empty config, and saving would then erase yours.'}
        </p>
      </details>
      <details>
        <summary>I am not sure</summary>
        <p>Paste instead. That works in every build.</p>
      </details>
    </div>
  );
}
