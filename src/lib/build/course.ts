/** Reads the chapters' lessons, for the menu, the home page and each lesson's head. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { CHAPTERS } from '../../content/chapters.ts';

export interface Lesson {
  /** The path from the site's root, with its final slash. */
  page: string;
  title: string;
  exercises: string[];
}

export type Chapter = (typeof CHAPTERS)[number] & { lessons: Lesson[] };

const DOCS = 'src/content/docs';

function readLesson(slug: string): Lesson & { order: number } {
  const text = readFileSync(`${DOCS}/${slug}.mdx`, 'utf8');
  const { title, sidebar } = parse(text.split(/^---$/m)[1]) as {
    title: string;
    sidebar?: { order?: number };
  };
  const exercises = [...text.matchAll(/<Exercise id="([^"]+)"/g)].map(([, id]) => id);
  return { page: `${slug}/`, title, exercises, order: sidebar?.order ?? 0 };
}

export const readCourse = (): Chapter[] =>
  CHAPTERS.map((chapter) => {
    const slug = `learn/${chapter.id}`;
    const later = (existsSync(`${DOCS}/${slug}`) ? readdirSync(`${DOCS}/${slug}`) : [])
      .map((file) => readLesson(`${slug}/${file.replace(/\.mdx$/, '')}`))
      .sort((a, b) => a.order - b.order);
    return { ...chapter, lessons: [readLesson(slug), ...later] };
  });

/** The page that a lesson's edits and sections are known by, so that they can move within a chapter. */
export const homePageOf = (page: string): string => /^learn\/[^/]+\//.exec(page)?.[0] ?? page;
