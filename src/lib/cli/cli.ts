#!/usr/bin/env node
import { buildCommand } from './build-command.ts';
import { checkCommand } from './check-command.ts';
import { previewCommand } from './preview-command.ts';
import { serveCommand } from './serve-command.ts';
import { safeLine, UsageError } from './terminal.ts';

const NAME = 'simpletask-lua-guide';
const COMMANDS: Record<string, (args: string[]) => Promise<void>> = {
  preview: previewCommand,
  check: checkCommand,
  build: buildCommand,
  serve: serveCommand,
};

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (failure: NodeJS.ErrnoException) =>
  process.exit(failure.code === 'EPIPE' ? undefined : 2),
);

// Nobody is reading the remarks, but somebody may well be reading the output.
process.stderr.on('error', () => undefined);

function commandLine([first, ...rest]: string[]): string[] {
  if (first === undefined) return ['serve'];
  if (first === 'help') return [rest[0] && rest[0] !== 'help' ? rest[0] : 'serve', '--help'];
  const args = first.startsWith('-') ? ['serve', first, ...rest] : [first, ...rest];
  // Node would read it as -h -e -l -p. After `--`, it is a query or a file's name.
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.slice(0, end).includes('-help') ? [args[0], '--help'] : args;
}

/** Node's own messages for these are long, and give advice that does not fit. */
function wrongCall({ code, message }: NodeJS.ErrnoException): string | undefined {
  const word = /'([^' ]*)/.exec(message)?.[1];
  if (code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION') return `there is no option “${word}”`;
  if (code === 'ERR_PARSE_ARGS_UNEXPECTED_POSITIONAL') return `“${word}” is not expected here`;
  if (code !== 'ERR_PARSE_ARGS_INVALID_OPTION_VALUE') return undefined;
  if (message.includes('does not take')) return `${/--[\w-]+/.exec(message)?.[0]} takes no value`;
  return `${word} needs a value. If the value starts with a minus, write ${word}=VALUE`;
}

const [command, ...args] = commandLine(process.argv.slice(2));
try {
  if (!Object.hasOwn(COMMANDS, command))
    throw new UsageError(`there is no command “${command}”. See: ${NAME} help`);
  await COMMANDS[command](args);
} catch (failure) {
  const wrong = wrongCall(failure as Error);
  const message = wrong ? `${wrong}. See: ${NAME} help ${command}` : (failure as Error).message;
  console.error(`${NAME}: ${safeLine(message.replaceAll('\n', ' '))}`);
  process.exitCode = wrong || failure instanceof UsageError ? 2 : 1;
}
