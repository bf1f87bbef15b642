import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** Only the packaged browser's path is used: its default arguments turn web security off. */
export async function chromiumPath() {
  const installed = process.env.CHROMIUM || onPath('chromium', 'chromium-browser', 'google-chrome');
  return installed || (await import('@sparticuz/chromium')).default.executablePath();
}
