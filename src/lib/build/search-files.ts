/** Changes to the files that Pagefind has written. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './site-files.ts';

/** Pagefind's own interfaces. The site has its own. */
const UNUSED = /^pagefind-(?:.*ui|highlight)\./;
/** With this `catch`, a failed request for a part of the index looks like a search with no results. */
const IGNORED_FAILURE = /("load_index_chunk"\)\))\.catch\(\(\)=>\{\}\)/;

export function finishSearchFiles(site: string): void {
  const folder = join(site, 'pagefind');
  for (const file of filesIn(folder)) if (UNUSED.test(file)) rmSync(join(folder, file));
  for (const file of ['pagefind.js', 'pagefind-worker.js']) {
    const script = readFileSync(join(folder, file), 'utf8');
    if (!IGNORED_FAILURE.test(script))
      throw new Error(`${file} has changed. Update IGNORED_FAILURE in search-files.ts.`);
    writeFileSync(join(folder, file), script.replace(IGNORED_FAILURE, '$1'));
  }
}
