/**
 * What the bundlers leave out of Fengari: the bridge to JavaScript, the libraries that src/lib/lua
 * replaces, and the files and child processes that it adds wherever it finds `process`.
 */
import { PATCHED_CALLS } from '../lua/vm/index.ts';

export const FENGARI_FILE = /[\\/]node_modules[\\/]fengari[^\\/]*[\\/]src[\\/]\w[\w-]*\.js$/;

const WHOLE_FILES: [file: RegExp, code: string][] = [
  [
    /fengari-interop/,
    'exports.luaopen_js = exports.checkjs = exports.push = exports.tojs = () => 0;',
  ],
  // Only text is ever loaded.
  [/lundump\.js$/, ''],
  [/ldump\.js$/, ''],
  [
    /lualib\.js$/,
    "exports.luaL_openlibs = () => {}; exports.luaopen_coroutine = require('./lcorolib.js').luaopen_coroutine;",
  ],
];

const PHRASES: [phrase: string, code: string][] = [
  ['typeof process', '"undefined"'],
  ['typeof document', '"undefined"'],
  ['process.env.FENGARICONF', 'undefined'],
];

/** For one bundle. It remembers what matched, since a new Fengari could slip past unnoticed. */
export class FengariSlimmer {
  private readonly unmatched = new Set<unknown>([
    ...[...WHOLE_FILES, ...PHRASES].map(([sought]) => sought),
    ...PATCHED_CALLS,
  ]);

  slim(path: string, source: string): string {
    const whole = WHOLE_FILES.find(([file]) => file.test(path));
    if (whole) {
      this.unmatched.delete(whole[0]);
      return whole[1];
    }
    for (const sought of this.unmatched)
      if (typeof sought === 'string' && source.includes(sought)) this.unmatched.delete(sought);
    return PHRASES.reduce((code, [phrase, instead]) => code.replaceAll(phrase, instead), source);
  }

  /** Call once the bundler has read every file. */
  finish(): void {
    if (this.unmatched.size === 0) return;
    throw new Error(
      `Fengari's source no longer has: ${[...this.unmatched].join(', ')}. See src/lib/build/slim-fengari.ts and src/lib/lua/vm/patches.ts.`,
    );
  }
}
