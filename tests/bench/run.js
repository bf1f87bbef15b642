import { cpus, totalmem } from 'node:os';

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
const parts = process.argv.length > 2 ? process.argv.slice(2) : ['engine', 'browser'];
for (const part of parts) await import(`./${part}.js`);
