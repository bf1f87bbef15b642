import { useEffect, useRef, useState } from 'preact/hooks';

/** Takes files dropped or pasted anywhere on the page. Says whether one is being dragged over it. */
export function useFileDrop(onFiles: (files: File[]) => void): boolean {
  const [isDragging, setDragging] = useState(false);
  const current = useRef(onFiles);
  current.current = onFiles;

  useEffect(() => {
    const listening = new AbortController();
    // Captured, because the editor would insert a dropped file's text without decoding it.
    const options = { capture: true, signal: listening.signal };
    const take = (event: Event, data: DataTransfer | null): void => {
      setDragging(false);
      if (!data?.files.length) return;
      event.preventDefault();
      event.stopPropagation();
      current.current([...data.files]);
    };
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    };
    addEventListener('dragover', onDragOver, options);
    addEventListener('dragleave', () => setDragging(false), options);
    addEventListener('drop', (event) => take(event, event.dataTransfer), options);
    // Office programs put a picture of copied text beside the text itself.
    addEventListener(
      'paste',
      (event) =>
        event.clipboardData?.types.includes('text/plain') || take(event, event.clipboardData),
      options,
    );
    return () => listening.abort();
  }, []);
  return isDragging;
}
