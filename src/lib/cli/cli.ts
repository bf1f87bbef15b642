#!/usr/bin/env node
import { buildCommand } from './build-command.ts';
import { checkCommand } from './check-command.ts';
import { previewCommand } from './preview-command.ts';
import { serveCommand } from './serve-command.ts';
import { safeLine, UsageError } from './terminal.ts';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (failure: NodeJS.ErrnoException) =>
  process.exit(failure.code === 'EPIPE' ? undefined : 2),
);

// Nobody is reading the remarks, but somebody may well be reading the output.
process.stderr.on('error', () => undefined);

const given = process.argv.slice(2);
const args =
  given[0] === 'help' ? [...given.slice(1, 2).filter((name) => name !== 'help'), '--help'] : given;
try {
  if (args[0] === 'preview') await previewCommand(args.slice(1));
  else if (args[0] === 'check') await checkCommand(args.slice(1));
  else if (args[0] === 'build') buildCommand(args.slice(1));
  else if (args[0] === 'serve') await serveCommand(args.slice(1));
  else if (args.length === 0 || args[0].startsWith('-')) await serveCommand(args);
  else throw new UsageError(`there is no command “${args[0]}”. See: simpletask-lua-guide --help`);
} catch (failure) {
  const { code, message } = failure as NodeJS.ErrnoException;
  console.error(`simpletask-lua-guide: ${safeLine(message.replaceAll('\n', ' '))}`);
  process.exitCode = failure instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS') ? 2 : 1;
}
