import type { JSX } from 'preact';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read } from '../../lib/client/storage/storage.ts';
import { useStore } from '../hooks/use-store.ts';

/** Leads to the start of the course until the reader has begun it. */
export default function ContinueLink({ start }: { start: string }): JSX.Element {
  const lesson = useStore(() => read(KEYS.nextLesson), undefined);
  return (
    <a href={siteUrl(lesson?.page ?? start)} data-icon="book" title={lesson?.title}>
      <strong>Learn Lua</strong>{' '}
      <span>{lesson ? `Continue: ${lesson.title}` : 'Write your own scripts'}</span>
    </a>
  );
}
