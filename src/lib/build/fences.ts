/** Reads the `lua` fences of a page, and their options, as examples. */
import { createHash } from 'node:crypto';
import type { Code, Parent, Root } from 'mdast';
import { visit } from 'unist-util-visit';
import { z } from 'zod';
import type { Example } from '../guide/example.ts';
import { APP_SETTING_NAMES } from '../engine/simpletask/app-settings.ts';
import { filterOptions, toFilter } from './filter-options.ts';
import type { Prediction } from './prediction.ts';

export interface Fence {
  /** Made from the code, so that a reader's edit outlives changes to the prose. */
  id: string;
  example: Example;
  /** The rules of the problems that the block is meant to raise. */
  expected: string[];
  prediction?: Prediction;
  /** The page whose edits it keeps, if it has come from another chapter. */
  from?: string;
  /** `file:line` */
  where: string;
}

export interface FoundFence extends Fence {
  parent: Parent;
  /** The fence, after the `todo` fence that gives its tasks if there is one. */
  nodes: Code[];
  /** Whether it fixes the block directly above it. */
  isRepair: boolean;
}

const parts = (separator: string) => z.string().transform((text) => text.split(separator));

/** Markdown allows no backtick in a fence's options, so `{{this}}` marks code. */
const prose = z.string().transform((text) => text.replace(/\{\{(.+?)\}\}/g, '`$1`'));

const optionsSchema = z.strictObject({
  config: z.literal(true).optional(),
  expect: parts(',').optional(),
  sort: parts(',').pipe(filterOptions.sort.unwrap()).optional(),
  filter: z
    .string()
    .transform((json): unknown => JSON.parse(json))
    .pipe(filterOptions.filter.unwrap())
    .optional(),
  add: parts('|').optional(),
  off: parts(',')
    .pipe(z.array(z.enum(APP_SETTING_NAMES)))
    .optional(),
  now: z.string().optional(),
  zone: z.string().optional(),
  id: z
    .string()
    .regex(/^[\w-]+(?:~\d)?$/)
    .optional(),
  uses: z.string().optional(),
  from: z.string().optional(),
  repair: z.literal(true).optional(),
  predict: prose.optional(),
  choices: parts('|').optional(),
  about: z.string().optional(),
  because: prose.optional(),
});

function readOptions(meta: string, where: string): z.infer<typeof optionsSchema> {
  const pairs = [...meta.matchAll(/([^\s=]+)(?:=(?:"([^"]*)"|'([^']*)'|(\S*)))?/g)];
  try {
    return optionsSchema.parse(
      Object.fromEntries(
        pairs.map(([, key, ...values]) => [
          key,
          values.find((value) => value !== undefined) ?? true,
        ]),
      ),
    );
  } catch (cause) {
    throw new Error(
      `${where}: bad fence options: ${cause instanceof z.ZodError ? z.prettifyError(cause) : String(cause)}`,
      { cause },
    );
  }
}

export function findFences(tree: Root, file: string): FoundFence[] {
  const fences: FoundFence[] = [];
  visit(tree, 'code', (node, index = 0, parent) => {
    if (node.lang !== 'lua' || !parent) return;
    const where = `${file}:${node.position?.start.line}`;
    const options = readOptions(node.meta ?? '', where);
    const before = parent.children[index - 1];
    const todo = before?.type === 'code' && before.lang === 'todo' ? before : undefined;

    const used = fences.find(({ id }) => id === options.uses);
    if (options.uses && used?.example.target !== 'config')
      throw new Error(`${where}: no config block above has the id “${options.uses}”`);
    const name = options.id ?? createHash('sha256').update(node.value).digest('hex').slice(0, 8);
    const twins = fences.filter(
      ({ id, from }) => id.split('~')[0] === name && from === options.from,
    ).length;

    const trap = options.repair ? fences.at(-1) : undefined;
    if (
      options.repair &&
      (!trap || trap.isRepair || trap.nodes.at(-1) !== parent.children[index - (todo ? 2 : 1)])
    )
      throw new Error(`${where}: a repair must come straight after the block that it fixes`);
    const { predict, choices = [], about, because } = options;

    const example: Example = {
      code: node.value,
      target: options.config ? 'config' : 'script',
      config: used?.example.code,
      filter: toFilter(options.sort, options.filter),
      tasks: todo?.value ?? trap?.example.tasks,
      add: options.add,
      app: options.off && Object.fromEntries(options.off.map((name) => [name, false])),
      now: options.now,
      timeZone: options.zone,
    };
    fences.push({
      id: twins ? `${name}~${twins}` : name,
      example,
      expected: options.expect ?? [],
      prediction: predict === undefined ? undefined : { text: predict, choices, about, because },
      from: options.from,
      isRepair: options.repair ?? false,
      where,
      parent,
      nodes: todo ? [todo, node] : [node],
    });
  });
  return fences;
}
