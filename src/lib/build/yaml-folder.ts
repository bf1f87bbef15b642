import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { z } from 'zod';

/** Every file of a folder under src/content, checked against a schema. The file's name is its id. */
export function readYamlFolder<Schema extends z.ZodType<object>>(
  folder: string,
  schema: Schema,
): (z.output<Schema> & { id: string; where: string })[] {
  const directory = `src/content/${folder}`;
  return readdirSync(directory)
    .filter((name) => name.endsWith('.yaml'))
    .sort()
    .map((name) => {
      const where = `${directory}/${name}`;
      try {
        return {
          ...schema.parse(parse(readFileSync(where, 'utf8'))),
          id: name.replace(/\.yaml$/, ''),
          where,
        };
      } catch (cause) {
        throw new Error(
          `${where}: ${cause instanceof z.ZodError ? z.prettifyError(cause) : String(cause)}`,
          { cause },
        );
      }
    });
}

export const luaCode = z.string().transform((code) => code.trimEnd());
export const target = z.enum(['script', 'config']).default('script');
