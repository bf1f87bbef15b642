/** Getting a file into the app, which depends on its edition. */
import { icon, label, say, value, type Sentence } from './sentence.ts';
import { OPEN_CONFIG, OPEN_DRAWER, SAVE_CONFIG, type Words } from './step-words.ts';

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
  if (edition === 'unknown') return say`Paste the code instead. That works in every edition.`;
  if (edition !== 'encrypted') return undefined;
  return say`Do not import. Paste the code instead. This edition reads only ${value(`${file}.jenc`)}.${file === 'config.lua' ? ' A plain file can import as an empty config. Saving would then delete your config.' : ''}`;
}

function placeFile(edition: Edition, file: FileName): Words[] {
  const where = edition === 'server' ? 'On the server, open' : 'In a file manager, open';
  return [
    {
      title: 'Find the folder',
      sentences: [
        say`${where} the folder that holds your ${value('todo.txt')}.`,
        ...(edition === 'cloudless'
          ? [
              say`Is that folder inside ${value('Android/data')}? From Android 11, a file manager cannot open it. Leave your tasks where they are, and paste the code instead.`,
            ]
          : []),
        say`If a ${value(file)} is there already, it is your own export. Rename it, so that you do not lose it.`,
      ],
    },
    {
      title: 'Put the download there',
      sentences: [
        say`Its name must be exactly ${value(file)}. A browser names a second download ${value(file.replace('.', ' (1).'))}, and the app does not read that name.`,
      ],
    },
  ];
}

const IMPORT = say`Tap ${icon('transfer')} in the top bar, then ${label('Import')}.`;

export function importSteps(edition: Edition, file: FileName): Words[] {
  const login = edition === 'server' ? [say`Dropbox shows its login screen after an import.`] : [];
  if (file === 'saved_filters.txt')
    return [
      ...placeFile(edition, file),
      {
        title: 'Import the filters',
        sentences: [
          say`Open Simpletask. ${OPEN_DRAWER} ${IMPORT}`,
          say`A saved filter with the same name is replaced. The others stay.`,
          ...login,
        ],
      },
    ];
  return [
    {
      title: 'Look at your Lua config',
      sentences: [
        OPEN_CONFIG,
        say`An import replaces all of it. If it holds code that you want to keep, paste instead.`,
      ],
    },
    ...placeFile(edition, file),
    {
      title: 'Import the Lua config',
      sentences: [
        say`Go back to ${label('Lua config')}. ${IMPORT}`,
        say`If the screen is now empty, leave it without saving.`,
        SAVE_CONFIG,
        ...login,
      ],
    },
  ];
}
