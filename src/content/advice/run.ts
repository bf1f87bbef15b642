import type { Descriptions } from './description.ts';

export const RUN: Descriptions = {
  limit: {
    title: 'The run was stopped',
    summary:
      'The preview stops a script that never ends, uses too much memory or prints too much. The phone does not stop such a script.',
  },
  'bad-input': {
    title: 'The date or time zone cannot be read',
    summary:
      'The preview needs a date such as `2026-03-11T10:30`, and a time zone such as `Europe/Amsterdam`.',
  },
};
