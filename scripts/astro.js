/** Runs Astro with its telemetry off, in a way that works in every shell. */
import { spawnSync } from 'node:child_process';

const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
const { status } = spawnSync(
  process.execPath,
  ['node_modules/astro/bin/astro.mjs', ...process.argv.slice(2)],
  { stdio: 'inherit', env },
);
process.exit(status ?? 1);
