import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { filesIn } from '../../src/lib/build/site-files.ts';

export const FILES = filesIn('dist');

/** Paths from the site's root, such as `learn/tables/`. */
export const PAGES = FILES.filter((file) => file.endsWith('.html')).map((file) =>
  file.replace(/index\.html$/, ''),
);
export const LESSONS = PAGES.filter((page) => page.startsWith('learn/'));

export const readBuiltBytes = (path) =>
  readFileSync(`dist/${path.replace(/(^|\/)$/, '$1index.html')}`);
export const readBuilt = (path) => readBuiltBytes(path).toString();
export const gzipKilobytes = (paths) =>
  paths.reduce((sum, path) => sum + gzipSync(readBuilt(path)).length, 0) / 1000;
