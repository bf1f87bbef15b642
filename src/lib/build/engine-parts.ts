/**
 * Leaves out of the worker's first script what most runs never call. The source keeps its plain imports:
 * each function of a part is replaced by one that first loads the part. `importScripts` does that at once,
 * where `import()` would make the engine asynchronous, and Firefox before 114 has none in a worker.
 */
import { globSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath, parseAst, type Plugin } from 'vite';

/** A file gains from being listed if the rest of the engine imports only functions from it. */
const PARTS: Record<string, string[]> = {
  explaining: ['engine/explain/{explain,step-through}.ts', 'guide/search-tasks.ts'],
  exercises: ['guide/exercises/check.ts'],
  mistakes: [
    'engine/advice/**/*-fixes.ts',
    'engine/advice/syntax/!(findings).ts',
    'engine/advice/invented/{dictionary,rewrite}.ts',
    'engine/advice/rules/dates/format-comparisons.ts',
    'engine/advice/rules/logic/{missing-value,plus-for-dots,value-errors,wrong-call}.ts',
    'engine/advice/rules/logic/never-true/reordering.ts',
    'engine/advice/rules/sets/array-uses.ts',
  ],
};

const LOADER = normalizePath(resolve('src/lib/client/worker/load-part.ts'));
const [STAND_IN, PART] = ['\0stand-in:', '\0part/worker-'];

const filesOf = (part: string): string[] =>
  globSync(PARTS[part], { cwd: 'src/lib' })
    .sort()
    .map((file) => normalizePath(resolve('src/lib', file)));

function functionsExportedBy(file: string): string[] {
  return parseAst(readFileSync(file, 'utf8'), { lang: 'ts' }).body.flatMap((statement) => {
    const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : null;
    if (declared?.type === 'FunctionDeclaration') return declared.id!.name;
    if (declared?.type !== 'VariableDeclaration') return [];
    return declared.declarations.flatMap(({ id, init }) =>
      id.type === 'Identifier' && init?.type === 'ArrowFunctionExpression' ? id.name : [],
    );
  });
}

export function engineParts(): Plugin {
  const members = new Map(
    Object.keys(PARTS).flatMap((part) =>
      filesOf(part).map((file, index) => [file, { part, index }] as const),
    ),
  );

  /** The `import()` never runs. It only makes the bundler put the part in a file of its own. */
  function standIn(file: string): string {
    const { part, index } = members.get(file)!;
    return [
      `import { loadPart } from ${JSON.stringify(LOADER)};`,
      `export * from ${JSON.stringify(file)};`,
      `const part = () => loadPart("FILE_OF_worker-${part}", () => import(${JSON.stringify(PART + part)}));`,
      ...functionsExportedBy(file).map(
        (name) => `export const ${name} = (...all) => part().${name}${index}(...all);`,
      ),
    ].join('\n');
  }

  const entryOf = (part: string): string =>
    filesOf(part)
      .map((file, index) => {
        const names = functionsExportedBy(file).map((name) => `${name} as ${name}${index}`);
        return `export { ${names.join()} } from ${JSON.stringify(file)};`;
      })
      .join('\n');

  return {
    name: 'engine-parts',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (source.startsWith(PART)) return source;
      const id = (await this.resolve(source, importer))?.id ?? '';
      if (!members.has(id)) return null;
      const isInside =
        importer?.startsWith('\0') || members.get(importer ?? '')?.part === members.get(id)!.part;
      return { id: isInside ? id : `${STAND_IN}${id}.js`, moduleSideEffects: false };
    },
    load(id) {
      if (id.startsWith(STAND_IN)) return standIn(id.slice(STAND_IN.length, -'.js'.length));
      return id.startsWith(PART) ? entryOf(id.slice(PART.length)) : null;
    },
    /** From CommonJS to plain scripts that share one table of their exports. */
    renderChunk(code, { fileName, imports }, _options, { chunks }) {
      if (imports.some((file) => !chunks[file].isEntry))
        this.error(`${fileName} shares code with another part. See src/lib/build/engine-parts.ts.`);
      const address = (file: string): string => `./${file.split('/').at(-1)}`;
      const withFiles = code.replace(/FILE_OF_(worker-\w+)/g, (_, name: string) =>
        address(Object.values(chunks).find((chunk) => chunk.name.endsWith(name))!.fileName),
      );
      const exported = `(self.engineFiles ||= {})["${address(fileName)}"] = {}`;
      return `(function (exports, require) {"use strict";${withFiles}\n})(${exported}, (file) => self.engineFiles[file]);`;
    },
  };
}
