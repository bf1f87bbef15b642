import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { HOST, serveSite } from './serve.ts';
import { UsageError } from './terminal.ts';

const USUAL_PORT = 4321;

const HELP = `Usage: simpletask-lua-guide [serve] [--port N]
       simpletask-lua-guide preview TODO [options]
       simpletask-lua-guide check TODO --filters FILE [options]
       simpletask-lua-guide build QUERY [options]
       simpletask-lua-guide help [COMMAND]

  serve    Serves the guide on ${HOST}. This is the default command
  preview  Prints the task list that Simpletask would show
  check    Runs every saved filter, and prints its problems
  build    Writes the script for a query
  help     Shows the options of a command

  --port N       For serve. 0 means any free port. Default: ${USUAL_PORT}, or any free
                 port if ${USUAL_PORT} is in use
  -v, --version  Prints the version
  -h, --help     Shows this`;

const ownVersion = (): string =>
  (
    JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as {
      version: string;
    }
  ).version;

export async function serveCommand(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  if (values.help) return console.log(HELP);
  if (values.version) return console.log(ownVersion());
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535))
    throw new UsageError(`--port needs a number from 0 to 65535, not “${values.port}”`);

  const site = fileURLToPath(new URL('../dist', import.meta.url));
  try {
    const { port } = await (values.port === undefined
      ? serveSite(site, USUAL_PORT).catch(() => serveSite(site, 0))
      : serveSite(site, Number(values.port)));
    console.log(`The Simpletask Lua Guide is at http://${HOST}:${port}/ (Ctrl+C stops it)`);
  } catch (cause) {
    const reasons: Record<string, string> = {
      EADDRINUSE: `port ${values.port} is in use`,
      EACCES: `you do not have permission to use port ${values.port}`,
      ENOENT: 'the site is not built. Run: npm run build',
    };
    throw new UsageError(reasons[(cause as NodeJS.ErrnoException).code ?? ''] ?? String(cause), {
      cause,
    });
  }
}
