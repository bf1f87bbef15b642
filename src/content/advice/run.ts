import type { Descriptions } from './description.ts';

export const RUN: Descriptions = {
  limit: {
    title: 'The run was stopped',
    summary:
      'The preview stops endless loops, endless recursion, memory bombs and floods of output. The phone stops none of them.',
  },
  'bad-input': {
    title: 'The date or time zone cannot be read',
    summary:
      'The preview needs a date such as `2026-03-11T10:30` and a zone such as `Europe/Amsterdam`.',
  },
};
