import { buildSync } from 'esbuild';
import { TARGETS } from './browser-floor.ts';

const built = new Map<string, string>();

/** A module and its imports as the text of one plain script, for what must run before any request. */
export function inlineScript(path: string): string {
  const script =
    built.get(path) ??
    buildSync({ entryPoints: [path], bundle: true, minify: true, target: TARGETS, write: false })
      .outputFiles[0].text;
  built.set(path, script);
  return script;
}
