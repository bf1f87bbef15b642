/**
 * The scripts of fix-cases/. `«wrong¦right»` marks each mistake and what was meant, or a script
 * below `-->` gives the meant list. `[config]` or a sort key such as `[by_lua]` may follow the name.
 */
import { readFileSync } from 'node:fs';

const TODO = `(A) 2026-03-01 Call the plumber @phone +house due:2026-03-11
(B) 2026-02-10 Send invoice.pdf to Acme @work +billing due:2026-03-09 est:15
2026-03-05 Buy milk and a draft excluder @errands
(C) Write report (draft) @work +Q1-report due:2026-03-20 est:120
x 2026-03-10 2026-03-02 Renew passport @errands +travel
2026-01-04 [WIP] Clean the garage @home +house est:90
Water plants @home rec:3d due:2026-03-12 est:5
(A) 2026-03-09 Prepare slides v1.2 @work @computer +launch due:2026-03-13 est:45
Book flights, then print the pdf @computer +travel t:2026-03-15 due:2026-04-02
2025-11-20 Learn the ukulele [on hold] +someday
Ask Dana about form v132 @work +waiting who:Dana
x 2026-02-20 Pay electricity bill @home +billing
(B) Dentist due:2026-03-18
Pay rent @home +billing due:2026-04-01 t:2026-03-25
Read another manual @home t:2026-03-01 est:60`;

const NEW_TASKS = ['Call the vet', '(B) Buy eggs @errands', 'Fix the leak due:2026-04-01'];

const inputOf = (code, option) => ({
  todo: TODO,
  now: '2026-03-11T10:30',
  timeZone: 'Europe/Amsterdam',
  ...(option === 'config' ? { config: code, add: NEW_TASKS } : { script: code }),
  ...(option?.startsWith('by_') && { filter: { SORTS: option } }),
});

export const casesIn = (file) =>
  readFileSync(new URL(`fix-cases/${file}.lua`, import.meta.url), 'utf8')
    .split(/^--- /m)
    .slice(1)
    .map((text) => {
      const [, name, option, marked, meant] =
        /^(.*?)(?: \[(config|by_\w+)\])?\n([^]*?)(?:-->\n([^]*))?$/.exec(text);
      const side = (which) => marked.replace(/«([^¦]*)¦([^»]*)»/g, which);
      return {
        name,
        input: inputOf(side('$1'), option),
        meant: inputOf(meant ?? side('$2'), option),
      };
    });
