import { useEffect, useState } from 'preact/hooks';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { fromFragment, isShareFragment } from '../../lib/client/storage/share-link.ts';
import { read, storageChanges, write } from '../../lib/client/storage/storage.ts';
import { toDraft } from '../../lib/client/workspace/drafts.ts';
import { filterNames } from '../../lib/client/workspace/own-filters.ts';
import {
  FIRST_NAME,
  openWorkspace,
  type Draft,
  type Workspace,
} from '../../lib/client/workspace/workspace.ts';
import { useStore } from '../hooks/use-store.ts';

export interface OpenWorkspace {
  /** Absent until the page has looked at its address and its storage. */
  workspace?: Workspace;
  draft?: Draft;
  /** Leaves any link, for one of the reader's own filters. */
  showOwn(name?: string): void;
}

function lastUsedName(): string {
  const names = filterNames();
  return names.find((name) => name === read(KEYS.currentFilter)) ?? names[0] ?? FIRST_NAME;
}

export function useWorkspace(onBadLink: (message: string) => void): OpenWorkspace {
  // Each tab keeps to the filter that it has open, whatever another tab picks.
  const [place, setPlace] = useState<{ name: string; draft?: Draft }>();

  useEffect(() => {
    const follow = async (): Promise<void> => {
      const { hash } = location;
      const shared = isShareFragment(hash)
        ? await fromFragment(hash).catch(({ message }: Error) => onBadLink(message))
        : undefined;
      const draft = shared ? toDraft(hash, shared) : undefined;
      // "Skip to content" changes the fragment too, and must not close the link.
      setPlace((old) =>
        old && hash === '#_top' ? old : { name: old?.name ?? lastUsedName(), draft },
      );
    };
    const onChange = (): void => void follow();
    onChange();
    addEventListener('hashchange', onChange);
    return () => removeEventListener('hashchange', onChange);
  }, [onBadLink]);

  useStore(storageChanges, -1);
  // Another tab may rename or delete it, and has then said which filter to go on with.
  const isGone = !!place && place.name !== FIRST_NAME && !read(KEYS.filter(place.name));
  const open = isGone ? { ...place, name: lastUsedName() } : place;
  useEffect(() => {
    if (isGone) setPlace((old) => ({ ...old, name: lastUsedName() }));
  }, [isGone]);
  return {
    workspace: open && openWorkspace(open.name, open.draft),
    draft: place?.draft,
    showOwn(name = lastUsedName()) {
      if (place?.draft) history.pushState(null, '', location.pathname);
      setPlace({ name });
      write(KEYS.currentFilter, name === FIRST_NAME && filterNames().length < 2 ? undefined : name);
    },
  };
}
