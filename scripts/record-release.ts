/** Adds the pages, sections and blocks of a built site to the list that later builds must keep. */
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { readReleased, RELEASED_FILE, withRelease } from '../src/lib/build/released.ts';
import { filesIn, readPages } from '../src/lib/build/site-files.ts';

const [folder = 'dist'] = process.argv.slice(2);
const released = withRelease(readReleased(), readPages(folder, filesIn(folder)));
const style = { ...(await resolveConfig(RELEASED_FILE)), filepath: RELEASED_FILE };
writeFileSync(RELEASED_FILE, await format(JSON.stringify(released), style));
console.log(`${RELEASED_FILE} has ${Object.keys(released).length} pages.`);
