import { refusal } from '@motorlife/messages';
import { Command, CommanderError, Option } from 'commander';
import { closest } from 'fastest-levenshtein';
import { FLAGS } from './flags.ts';
import type { CommandName, Flag, FlagGroups } from './flags.ts';
import { ABOUT, COMMAND_HELP, examplesText } from './help.ts';
import { VERSION } from './version.ts';

/** A command, and its flags under the keys that a config file uses. */
export interface Invocation {
  readonly command: CommandName;
  readonly flags: Readonly<Record<string, unknown>>;
}

const COMMANDS = Object.keys(FLAGS) as CommandName[];
const snakeCase = (key: string): string => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Left to itself, commander keeps the last value of a flag that is given twice, and drops the first without a word. */
function optionOf([syntax, help, repetition]: Flag): Option {
  if (repetition === 'repeatable') return new Option(syntax, `${help} (repeatable)`).argParser(collect);
  const option = new Option(syntax, help);
  if (!option.required || option.variadic) return option;
  return option.argParser((second: string, first: string | undefined) => {
    if (first !== undefined) throw refusal('flag_repeated', { flag: option.long! });
    return second;
  });
}

/** Commander's errors are English text, so they are turned into coded messages. */
function usageRefusal({ code, message }: CommanderError, command: Command): Error {
  const flag = /'(?:-\w, )?(-[^' =]*)/.exec(message)?.[1] ?? '';
  if (code === 'commander.optionMissingArgument') return refusal('flag_needs_value', { flag });
  if (code === 'commander.unknownOption') {
    return refusal('unknown_flag', {
      flag,
      nearest: closest(
        flag,
        command.options.map(({ long }) => long ?? ''),
      ),
    });
  }
  return refusal('unexpected_argument', {
    argument: command.args[command.registeredArguments.length] ?? '',
    commands: COMMANDS,
  });
}

/** The command that `args` ask for, or null if that was the help or the version, which has been printed. */
export function parseArguments(args: readonly string[]): Invocation | null {
  let invocation: Invocation | null = null;
  const program = new Command('motorlife')
    .description(ABOUT)
    .version(VERSION)
    .configureOutput({ outputError() {} });
  const stop = (command: Command) =>
    command.exitOverride((error) => {
      throw error.exitCode === 0 ? error : usageRefusal(error, command);
    });
  const firstExamples = COMMANDS.flatMap((name) => COMMAND_HELP[name].examples.slice(0, name === 'analyze' ? 5 : 1));
  stop(program).addHelpText('after', `${examplesText(firstExamples)}\n\nAll flags: motorlife analyze --help`);

  for (const name of COMMANDS) {
    const { summary, examples, file } = COMMAND_HELP[name];
    const command = stop(program.command(name, { isDefault: name === 'analyze' }).description(summary));
    if (file) command.argument('[file]', file);
    for (const [heading, flags] of Object.entries<FlagGroups[string]>(FLAGS[name])) {
      command.optionsGroup(heading);
      for (const flag of flags) command.addOption(optionOf(flag));
    }
    command.addHelpText('after', examplesText(examples)).action(() => {
      const given = { ...command.opts(), ...(file && { file: command.args[0] }) };
      const flags = Object.entries(given).map(([key, value]) => [snakeCase(key), value] as const);
      invocation = { command: name, flags: Object.fromEntries(flags) };
    });
  }
  try {
    program.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
  }
  return invocation;
}
