#!/usr/bin/env node
import { InputError, message } from '@motorlife/messages';
import { isOutOfMemory } from '@motorlife/runner';
import { parseArguments } from './arguments/parse-arguments.ts';
import { analyzeCommand } from './commands/analyze.ts';
import { compareCommand } from './commands/compare.ts';
import { planCommand } from './commands/plan.ts';
import { recordsCommand } from './commands/records.ts';
import { withRun } from './commands/run.ts';
import { joinFirstProcess } from './commands/second-process.ts';
import { languageOf } from './config/language.ts';
import { loadSettings } from './config/load-settings.ts';
import { EXIT } from './output/exit-code.ts';
import { Terminal } from './output/terminal.ts';

const FILE_COMMANDS = { analyze: analyzeCommand, records: recordsCommand };
/** Loaded on demand, so that the commands above start fast. */
const PLATFORM_COMMANDS = {
  push: async () => (await import('./commands/push.ts')).pushCommand,
  serve: async () => (await import('./commands/serve.ts')).serveCommand,
  worker: async () => (await import('./commands/serve.ts')).workerCommand,
  'reset-password': async () => (await import('./commands/serve.ts')).resetPasswordCommand,
  verify: async () => (await import('./commands/verify.ts')).verifyCommand,
  backup: async () => (await import('./commands/backup.ts')).backupCommand,
  restore: async () => (await import('./commands/backup.ts')).restoreCommand,
};
const isPlatformCommand = (name: string): name is keyof typeof PLATFORM_COMMANDS => name in PLATFORM_COMMANDS;

async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  terminal.language = await languageOf(args);
  const invocation = parseArguments(args, terminal.language);
  if (invocation === null) return EXIT.done;

  const { command, flags } = invocation;
  if (isPlatformCommand(command)) {
    const runCommand = await PLATFORM_COMMANDS[command]();
    return runCommand(flags, terminal);
  }
  const raw = await loadSettings(flags, command);
  if (command === 'plan') return planCommand(flags, raw, terminal);
  if (command === 'compare') return compareCommand(flags, raw, terminal);
  return withRun(flags, raw, terminal, FILE_COMMANDS[command]);
}

// `motorlife … | head` closes the pipe early, which is no fault. But a run that was cut short has met no target.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(process.argv.includes('--require-target') ? EXIT.notMet : EXIT.done);
  terminal.report('error', message('cannot_write', { file: 'stdout', reason: String(error.code) }));
  process.exit(EXIT.wrongInput);
});

const faultOf = (error: unknown) =>
  isOutOfMemory(error) ? message('out_of_memory', {}) : message('internal_error', { reason: String(error) });

joinFirstProcess();
const terminal = new Terminal();
try {
  process.exitCode = await main(process.argv.slice(2), terminal);
} catch (error) {
  const isRefusal = error instanceof InputError;
  terminal.report('error', isRefusal ? error.detail : faultOf(error));
  if (!isRefusal && process.env.MOTORLIFE_DEBUG) console.error(error);
  process.exitCode = isRefusal ? EXIT.wrongInput : EXIT.fault;
}
