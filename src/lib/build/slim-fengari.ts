/**
 * What the bundlers leave out of Fengari: the bridge to JavaScript, the libraries that src/lib/engine/lua
 * replaces, the files and child processes that it adds wherever it finds `process`, and the functions
 * that nothing calls.
 */
import { readFileSync } from 'node:fs';
import { OPCODES, PATCHED_CALLS } from '../engine/lua/vm/index.ts';
import { reachedNames, withOnlyExports } from './reached-exports.ts';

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

/** V8 jumps straight to a case that is a number, and tries named ones in turn. */
const withNumberedCases = (source: string): string =>
  source.replace(/\bcase (OP_\w+):/g, (_, name: `OP_${string}`) => `case ${OPCODES[name]}:`);

const wholeFileFor = (path: string): (typeof WHOLE_FILES)[number] | undefined =>
  WHOLE_FILES.find(([file]) => file.test(path));

/** src/lib/engine/lua/vm/fengari.ts names all that the engine takes from Fengari. */
function namesInUse(): Set<string> {
  const read = (path: string): string => wholeFileFor(path)?.[1] ?? readFileSync(path, 'utf8');
  const sources = new Map([['', read('node_modules/fengari-web/src/fengari-web.js')]]);
  const files = new Set(['fengari.js']);
  for (const file of files) {
    const source = read(`node_modules/fengari/src/${file}`);
    sources.set(file, source);
    for (const [, name] of source.matchAll(/require\(["']\.\/(\w+\.js)/g)) files.add(name);
  }
  return reachedNames([...sources.values()], read('src/lib/engine/lua/vm/fengari.ts'));
}

/** For one bundle. It remembers what matched, since a new Fengari could slip past unnoticed. */
export class FengariSlimmer {
  private readonly unmatched = new Set<unknown>([
    ...[...WHOLE_FILES, ...PHRASES].map(([sought]) => sought),
    ...PATCHED_CALLS,
  ]);

  private readonly inUse = namesInUse();

  slim(path: string, source: string): string {
    const whole = wholeFileFor(path);
    if (whole) {
      this.unmatched.delete(whole[0]);
      return whole[1];
    }
    for (const sought of this.unmatched)
      if (typeof sought === 'string' && source.includes(sought)) this.unmatched.delete(sought);
    const kept = withNumberedCases(withOnlyExports(source, this.inUse));
    return PHRASES.reduce((code, [phrase, instead]) => code.replaceAll(phrase, instead), kept);
  }

  /** Call once the bundler has read every file. */
  finish(): void {
    if (this.unmatched.size === 0) return;
    throw new Error(
      `Fengari's source no longer has: ${[...this.unmatched].join(', ')}. See src/lib/build/slim-fengari.ts and src/lib/engine/lua/vm/patches.ts.`,
    );
  }
}
