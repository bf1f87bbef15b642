/**
 * What the bundlers leave out of Fengari: the bridge to JavaScript, the libraries that src/lib/lua
 * replaces, and the files and child processes that it adds wherever it finds `process`.
 */

export const FENGARI_FILE = /[\\/]node_modules[\\/]fengari[^\\/]*[\\/]src[\\/]\w[\w-]*\.js$/;

const REPLACEMENTS: [file: RegExp, code: string][] = [
  [
    /fengari-interop/,
    'exports.luaopen_js = exports.checkjs = exports.push = exports.tojs = () => 0;',
  ],
  [
    /lualib\.js$/,
    "exports.luaL_openlibs = () => {}; exports.luaopen_coroutine = require('./lcorolib.js').luaopen_coroutine;",
  ],
];

export function slimFengari(path: string, code: string): string {
  return (
    REPLACEMENTS.find(([file]) => file.test(path))?.[1] ??
    code
      .replace(/typeof (?:process|document)\b/g, '"undefined"')
      .replaceAll('process.env.FENGARICONF', 'undefined')
  );
}
