/** One `preview` in a process of its own, so that the peak memory is that run's. */
import { preview } from 'simpletask-lua-guide';
import { SAMPLE_TODO } from '../../src/content/sample.ts';
import { inputFor } from './workload.js';

const [kind, argument] = process.argv.slice(2);
const input =
  kind === 'tasks' ? inputFor(Number(argument)) : { todo: SAMPLE_TODO, script: argument };
const started = performance.now();
preview(input);
console.log(
  JSON.stringify({
    milliseconds: performance.now() - started,
    megabytes: process.resourceUsage().maxRSS / 1024,
  }),
);
