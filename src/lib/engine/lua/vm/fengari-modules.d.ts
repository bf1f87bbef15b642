// Fengari ships no types. fengari.ts gives shapes to the parts that are used.
declare module 'fengari-web/src/fengari-web.js';
declare module 'fengari/src/*';
