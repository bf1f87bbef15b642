/** Reads src/content/exercises. */
import { z } from 'zod';
import { CORNERS, type Corner, type Exercise } from '../guide/exercises/exercise.ts';
import { filterOptions, toFilter } from './filter-options.ts';
import { luaCode, readYamlFolder, target } from './yaml-folder.ts';

const schema = z.strictObject({
  title: z.string(),
  task: z.string(),
  target,
  starter: luaCode,
  hints: z.array(z.string()).min(1),
  solution: luaCode,
  config: luaCode.optional(),
  ...filterOptions,
  tasks: z.string().optional(),
  add: z.array(z.string()).optional(),
  searches: z.array(z.string()).optional(),
  extraTasks: z.array(z.string()).optional(),
  corners: z.array(z.enum(Object.keys(CORNERS) as Corner[])).optional(),
  /** For the tests: other answers that must pass, and near misses that must fail. */
  alsoRight: z.array(luaCode).min(1),
  wrong: z.array(luaCode).min(1),
});

export interface WrittenExercise extends Pick<
  z.output<typeof schema>,
  'title' | 'task' | 'hints' | 'alsoRight' | 'wrong'
> {
  id: string;
  where: string;
  exercise: Exercise;
}

export function readExercises(): WrittenExercise[] {
  return readYamlFolder('exercises', schema).map(
    ({ id, where, title, task, hints, alsoRight, wrong, starter, sort, filter, ...rest }) => {
      const settings = rest.searches ? { ...filter, query: rest.searches[0] } : filter;
      return {
        id,
        where,
        title,
        task,
        hints,
        alsoRight,
        wrong,
        exercise: { ...rest, code: starter, filter: toFilter(sort, settings) },
      };
    },
  );
}
