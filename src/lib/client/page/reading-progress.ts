/** Keeps track of how far the reader has come in the course. */
import { KEYS } from '../storage/keys.ts';
import { read, write } from '../storage/storage.ts';

/** A lesson counts as read once its foot has been on the screen. The way on is then the next one. */
export function trackLesson(): void {
  const trail = document.querySelector<HTMLElement>('.lesson-trail');
  const foot = document.querySelector('.pagination-links');
  if (!trail || !foot) return;
  const { page = '', title = '', next, nextTitle = '' } = trail.dataset;
  write(KEYS.nextLesson, { page, title });
  for (const step of trail.querySelectorAll<HTMLElement>('[data-lesson]'))
    step.classList.toggle('read', read(KEYS.lessonRead(step.dataset.lesson ?? '')) ?? false);

  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    watcher.disconnect();
    write(KEYS.lessonRead(page), true);
    write(KEYS.nextLesson, next ? { page: next, title: nextTitle } : undefined);
  });
  watcher.observe(foot);
}
