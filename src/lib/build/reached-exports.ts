/** Fengari is CommonJS, so a bundler keeps every function that it exports. This finds those that nothing reaches. */

const STATEMENT_START = /\n(?=[a-z])/;
const FUNCTION = /^const (\w+) = function\b/;
const EXPORT = /^module\.exports\.(\w+) *= ([\w.]+);$/gm;
/** Taking a name out of a module is not yet a use of it. */
const IMPORT = /^const \{[\w\s,:{}]*\} *= [^;]*;/;

const namesIn = (code: string): string[] => code.match(/\w+/g) ?? [];

/** Fengari's names are unique across its files, so going by name alone keeps all that is called. */
export function reachedNames(modules: string[], user: string): Set<string> {
  const reached = new Set(namesIn(user));
  const uses = new Map<string, string[]>();
  const define = (name: string, code: string): string => {
    uses.set(name, [...(uses.get(name) ?? []), ...namesIn(code)]);
    return '';
  };
  for (const source of modules) {
    const rest = source.replace(EXPORT, (_, name: string, value: string) => define(name, value));
    for (const statement of rest.split(STATEMENT_START)) {
      const name = FUNCTION.exec(statement)?.[1];
      if (name) define(name, statement);
      else for (const used of namesIn(statement.replace(IMPORT, ''))) reached.add(used);
    }
  }
  for (const name of reached) for (const used of uses.get(name) ?? []) reached.add(used);
  return reached;
}

export const withOnlyExports = (source: string, names: Set<string>): string =>
  source.replace(EXPORT, (line, name: string) => (names.has(name) ? line : ''));
