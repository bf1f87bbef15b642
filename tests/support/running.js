import { SAMPLE_NOW, SAMPLE_TODO, SAMPLE_ZONE } from '../../src/content/sample.ts';
import { preview } from '../../src/lib/preview.ts';

export const onSample = (input) =>
  preview({ todo: SAMPLE_TODO, now: SAMPLE_NOW, timeZone: SAMPLE_ZONE, ...input });

export const callback = (name, body) => `function ${name}(t, f, e)\n  ${body}\nend`;

export const complaints = ({ problems }) => problems.filter(({ severity }) => severity !== 'note');
