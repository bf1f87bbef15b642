/** Opens a reader's file, asking first if it may not be what they meant. A file that cannot be read changes nothing. */
import { KEYS } from '../storage/keys.ts';
import { write } from '../storage/storage.ts';
import { checkFileSize, decodeFile } from '../../engine/todotxt/decode.ts';
import { recognise, type Content, type FileKind } from './file-kind.ts';
import type { Report } from './report.ts';
import { IMPORTERS } from './import-content.ts';
import { FIRST_NAME, openWorkspace, type Workspace } from './workspace.ts';

const LOOKS: Record<Content, string> = {
  todo: 'looks like a list of tasks',
  config: 'looks like a Lua config',
  script: 'looks like a filter’s script',
  filters: 'looks like saved filters',
  backup: 'is a backup of this guide',
  done: 'has completed tasks, like done.txt',
  empty: 'is empty',
};
const ACTIONS: Record<FileKind, string> = {
  todo: 'Use as my tasks',
  config: 'Use as the Lua config',
  script: 'Use as a new filter',
  filters: 'Import the filters',
  backup: 'Restore the backup',
};

const isJson = (content: Content): boolean => content === 'filters' || content === 'backup';

/** Where a file of this content could go, the likeliest first. */
function placesFor(content: Content, name: string, wanted?: FileKind): FileKind[] {
  if (content === 'empty') return [wanted ?? (/\.lua/i.test(name) ? 'config' : 'todo')];
  const home = content === 'done' ? 'todo' : content;
  // Any text can be tasks or Lua, however odd it looks, so the reader has the last word.
  const mayInsist = (wanted === 'todo' || wanted === 'config') && wanted !== home;
  return mayInsist ? [home, wanted] : [home];
}

/** The readers of filters and backups say where a damaged file goes wrong, and replace nothing if it does. */
const explainsItsFault = (kind: FileKind, content: Content, text: string): boolean =>
  isJson(kind) && !isJson(content) && (content === 'empty' || /^\s*[{[/#]/.test(text));

async function reporting(file: File, attempt: () => Promise<Report>): Promise<Report> {
  try {
    return await attempt();
  } catch (failure) {
    const cause =
      failure instanceof DOMException ? 'could not be read' : (failure as Error).message;
    return { text: `${file.name} ${cause}. Nothing was changed.`, isFailure: true };
  }
}

interface Options {
  /** Where the reader asked for it to go. */
  kind?: FileKind;
  /** For a file that arrives from another app, which the reader has not yet seen here. */
  alwaysAsk?: boolean;
}

export const openFile = (
  file: File,
  workspace: () => Workspace,
  { kind, alwaysAsk }: Options = {},
): Promise<Report> =>
  reporting(file, async () => {
    // A backup holds the tasks and their earlier versions.
    if (kind !== 'backup') checkFileSize(file.size);
    const { text, warning, isOnlyMarked } = decodeFile(new Uint8Array(await file.arrayBuffer()));
    const take = (place: FileKind): Promise<Report> =>
      reporting(file, async () => {
        const report = await IMPORTERS[place](text, workspace(), file.name);
        if (place === 'todo') write(KEYS.useOwnTodo, true);
        // The warning is about the phone, which never reads a backup.
        const matters = place !== 'backup' && !(isOnlyMarked && place === 'filters');
        return {
          ...report,
          text: `Opened ${file.name}: ${report.text}`,
          warning: warning && matters ? `The file ${warning}` : report.warning,
        };
      });

    const content = recognise(file.name, text);
    const wanted =
      kind ?? (/\.lua(?:\.txt)?$/i.test(file.name) && content === 'todo' ? 'config' : undefined);
    if (kind && explainsItsFault(kind, content, text)) return take(kind);
    const places = placesFor(content, file.name, wanted);
    if (!alwaysAsk && places[0] === content && (wanted ? wanted === content : content !== 'backup'))
      return take(places[0]);
    return {
      text: `${file.name} ${LOOKS[content]}. Nothing is changed yet.`,
      offers: places.map((place) => ({
        label: place === content ? ACTIONS[place] : `${ACTIONS[place]} anyway`,
        take: () => take(place),
      })),
    };
  });

/** For a page without a workspace of its own. */
export const openOwnTodo = (file: File): Promise<Report> =>
  openFile(file, () => openWorkspace(FIRST_NAME), { kind: 'todo' });
