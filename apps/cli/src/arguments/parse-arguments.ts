import { refusal } from '@motorlife/messages';
import { Command, CommanderError, Option } from 'commander';
import { closest } from 'fastest-levenshtein';
import { FLAGS, type CommandName } from './flags.ts';
import { ABOUT, COMMAND_HELP, examplesText } from './help.ts';
import type { Flag } from './setting-flags.ts';
import { VERSION } from './version.ts';

/** A command, and its flags under the keys that a config file uses. */
export interface Invocation {
  readonly command: CommandName;
  readonly flags: Readonly<Record<string, unknown>>;
}

const COMMANDS = Object.keys(FLAGS) as CommandName[];

const snakeCase = (key: string): string => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function optionOf([syntax, help, repetition]: Flag): Option {
  const option = new Option(syntax, help);
  if (repetition === 'repeatable') return option.argParser(collect);
  if (!option.required || option.variadic) return option;
  // Commander would keep the last value of a flag that is given twice, and silently drop the first.
  return option.argParser((value: string, earlier: string | undefined) => {
    if (earlier !== undefined) throw refusal('flag_repeated', { flag: option.long! });
    return value;
  });
}

/** Commander's errors are English text, so they are turned into coded messages. */
function usageRefusal({ code, message }: CommanderError, command: Command): Error {
  const flag = /'(?:-\w, )?(-[^' =]*)/.exec(message)?.[1] ?? '';
  if (code === 'commander.optionMissingArgument') return refusal('flag_needs_value', { flag });
  if (code === 'commander.unknownOption') {
    const knownFlags = command.options.map(({ long }) => long ?? '');
    return refusal('unknown_flag', { flag, nearest: closest(flag, knownFlags) });
  }
  const argument = command.args[command.registeredArguments.length] ?? '';
  return refusal('unexpected_argument', { argument, commands: COMMANDS });
}

/** Makes a command throw where it would end the process. */
const throwing = (command: Command): Command =>
  command.exitOverride((error) => {
    throw error.exitCode === 0 ? error : usageRefusal(error, command);
  });

function addCommand(program: Command, name: CommandName): Command {
  const { summary, examples, file } = COMMAND_HELP[name];
  const command = throwing(program.command(name, { isDefault: name === 'analyze' }));
  command.description(summary).addHelpText('after', examplesText(examples));
  if (file) command.argument('[file]', file);
  for (const [heading, flags] of Object.entries<readonly Flag[]>(FLAGS[name])) {
    command.optionsGroup(heading);
    for (const flag of flags) command.addOption(optionOf(flag));
  }
  return command;
}

function flagsGivenTo(command: Command): Invocation['flags'] {
  const values = { ...command.opts(), ...(command.args.length > 0 && { file: command.args[0] }) };
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [snakeCase(key), value]));
}

/** The command that `args` ask for, or null if that was the help or the version, which has been printed. */
export function parseArguments(args: readonly string[]): Invocation | null {
  const firstExamples = COMMANDS.flatMap((name) => COMMAND_HELP[name].examples.slice(0, name === 'analyze' ? 5 : 1));
  const program = throwing(new Command('motorlife'))
    .description(ABOUT)
    .version(VERSION)
    .configureOutput({ outputError() {} })
    .addHelpText('after', `${examplesText(firstExamples)}\n\nAll flags: motorlife analyze --help`);

  let invocation: Invocation | null = null;
  for (const name of COMMANDS) {
    const command = addCommand(program, name);
    command.action(() => {
      invocation = { command: name, flags: flagsGivenTo(command) };
    });
  }
  try {
    program.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
  }
  return invocation;
}
