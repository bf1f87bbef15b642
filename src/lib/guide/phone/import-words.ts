/** Getting a file into the app, which depends on its edition. */
import { icon, label, say, value, type Sentence } from './sentence.ts';
import { OPEN_CONFIG, OPEN_DRAWER, SAVE_CONFIG, wordsFor, type Words } from './step-words.ts';

export type FileName = 'saved_filters.txt' | 'config.lua';

export const EDITIONS = {
  cloudless: 'Cloudless',
  server: 'Dropbox, Nextcloud or WebDAV',
  encrypted: 'Encrypted',
  unknown: 'I do not know',
} as const;
export type Edition = keyof typeof EDITIONS;

/** Why this edition must paste, if it must. */
export function whyNoImport(edition: Edition, file: FileName): Sentence | undefined {
  if (edition === 'unknown')
    return say`Do not import a file. Paste the code instead. Pasting works in every Simpletask.`;
  if (edition !== 'encrypted') return undefined;
  return say`Do not import a file. Paste the code instead. The Encrypted app reads only ${value(`${file}.jenc`)}.${file === 'config.lua' ? ' If you import a file that is not encrypted, you can lose your Lua config.' : ''}`;
}

function placeFile(edition: Edition, file: FileName): Words[] {
  const where = edition === 'server' ? 'On the server, open' : 'In a file manager, open';
  return [
    {
      title: 'Find the folder',
      sentences: [
        say`${where} the folder that has your ${value('todo.txt')}.`,
        ...(edition === 'cloudless'
          ? [
              say`Is that folder inside ${value('Android/data')}? On Android 11 and later, a file manager cannot open that folder. Do not move your tasks. Paste the code instead.`,
            ]
          : []),
        say`Does the folder already have a ${value(file)}? You exported that file earlier. Rename it, so that you do not lose it.`,
      ],
    },
    {
      title: 'Move the new file into that folder',
      sentences: [
        say`The name must be exactly ${value(file)}. If your browser named the file ${value(file.replace('.', ' (1).'))}, rename it.`,
      ],
    },
  ];
}

const IMPORT = say`Tap ${icon('transfer')} in the top bar. Then tap ${label('Import')}.`;

export function importSteps(edition: Edition, file: FileName): Words[] {
  const login = edition === 'server' ? [say`Dropbox shows its login screen after an import.`] : [];
  if (file === 'saved_filters.txt')
    return [
      ...placeFile(edition, file),
      wordsFor({ kind: 'savePresent' }),
      {
        title: 'Import the filters',
        sentences: [
          OPEN_DRAWER,
          IMPORT,
          say`An imported filter replaces a saved filter that has the same name. Your other filters do not change.`,
          ...login,
        ],
      },
    ];
  return [
    {
      title: 'Look at your Lua config',
      sentences: [
        OPEN_CONFIG,
        say`An import replaces the whole Lua config. If you want to keep any of this code, do not import. Paste the new code instead.`,
      ],
    },
    ...placeFile(edition, file),
    {
      title: 'Import the Lua config',
      sentences: [
        say`Go back to ${label('Lua config')}. ${IMPORT}`,
        say`If the screen is now empty, go back, and do not save.`,
        SAVE_CONFIG,
        ...login,
      ],
    },
  ];
}
