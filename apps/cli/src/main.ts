import { InputError, LANGUAGES, message } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { parseArguments } from './arguments.ts';
import { analyzeCommand } from './commands/analyze.ts';
import { compareCommand } from './commands/compare.ts';
import { planCommand } from './commands/plan.ts';
import { recordsCommand } from './commands/records.ts';
import { mergeSettings } from './config.ts';
import { EXIT, withRun } from './run.ts';
import type { Controls } from './run.ts';
import { Terminal } from './terminal.ts';

const FILE_COMMANDS = { analyze: analyzeCommand, records: recordsCommand, compare: compareCommand };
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
const CONTROLS: readonly string[] = [
  'input',
  'config',
  'json',
  'export',
  'batch',
  'threads',
  'require_target',
] satisfies (keyof Controls)[];

const languageOf = (value: unknown): Language | undefined =>
  LANGUAGES.find((code) => code === String(value).toLowerCase());

async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  // Looked for first, so that a mistake in the other flags is told in that language too.
  terminal.language = languageOf(/--language[= ](\S+)/.exec(args.join(' '))?.[1]) ?? 'en';
  const invocation = parseArguments(args);
  if (invocation === null) return EXIT.done;

  const { command, flags } = invocation;
  if (isPlatformCommand(command)) return (await PLATFORM_COMMANDS[command]())(flags, terminal);
  const controls: Controls = flags;
  const settingFlags = Object.entries(flags).filter(([key]) => !CONTROLS.includes(key));
  const raw = await mergeSettings(controls.config, Object.fromEntries(settingFlags));
  terminal.language = languageOf(raw.language) ?? terminal.language;
  return command === 'plan'
    ? planCommand(controls, raw, terminal)
    : withRun(controls, raw, terminal, FILE_COMMANDS[command]);
}

// `motorlife … | head` closes the pipe early, which is no fault. But a run that was cut short has met no target.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(process.argv.includes('--require-target') ? EXIT.notMet : EXIT.done);
  terminal.report('error', message('cannot_write', { file: 'stdout', reason: String(error.code) }));
  process.exit(EXIT.wrongInput);
});

const terminal = new Terminal();
try {
  process.exitCode = await main(process.argv.slice(2), terminal);
} catch (error) {
  const refused = error instanceof InputError;
  terminal.report('error', refused ? error.detail : message('internal_error', { reason: String(error) }));
  if (!refused && process.env.MOTORLIFE_DEBUG) console.error(error);
  process.exitCode = refused ? EXIT.wrongInput : EXIT.fault;
}
