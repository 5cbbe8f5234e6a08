import { widthOf } from '@motorlife/export';
import { refusal, type Language } from '@motorlife/messages';
import { Command, CommanderError, Option } from 'commander';
import { closest } from 'fastest-levenshtein';
import { FLAGS, type CommandName } from './flags.ts';
import { helpWords, type Heading } from './help-words.ts';
import { COMMAND_HELP, examplesText } from './help.ts';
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

function optionOf([syntax, help, repetition]: Flag, language: Language): Option {
  const option = new Option(syntax, help[language]);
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
  // In `help WORD`, the word is at fault.
  const place = code === 'commander.help' ? 1 : command.registeredArguments.length;
  const argument = command.args[place] ?? '';
  return refusal('unexpected_argument', { argument, commands: COMMANDS });
}

/** Makes a command throw where it would end the process. */
const throwing = (command: Command): Command =>
  command.exitOverride((error) => {
    throw error.exitCode === 0 ? error : usageRefusal(error, command);
  });

function addCommand(program: Command, name: CommandName, language: Language): Command {
  const { summary, examples, file } = COMMAND_HELP[name];
  const command = throwing(program.command(name, { isDefault: name === 'analyze' }));
  command.description(summary[language]).addHelpText('after', examplesText(examples, language));
  if (file) command.argument('[file]', file[language]);
  for (const [heading, flags] of Object.entries<readonly Flag[]>(FLAGS[name])) {
    command.optionsGroup(helpWords[language].headings[heading as Heading]);
    for (const flag of flags) command.addOption(optionOf(flag, language));
  }
  return command;
}

function flagsGivenTo(command: Command): Invocation['flags'] {
  const values = { ...command.opts(), ...(command.args.length > 0 && { file: command.args[0] }) };
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [snakeCase(key), value]));
}

/** The program without its commands, which inherit its ways of printing help. */
function bareProgram(language: Language): Command {
  const words = helpWords[language];
  const titles: Partial<Record<string, string>> = words.titles;
  const firstExamples = COMMANDS.flatMap((name) => COMMAND_HELP[name].examples.slice(0, name === 'analyze' ? 5 : 1));
  return throwing(new Command('motorlife'))
    .description(words.about)
    .version(VERSION, undefined, words.version)
    .helpOption(undefined, words.help)
    .helpCommand('help [command]', words.help)
    .configureHelp({ displayWidth: widthOf, styleTitle: (title) => titles[title] ?? title })
    .configureOutput({ outputError() {} })
    .addHelpText('after', `${examplesText(firstExamples, language)}\n\n${words.footer}`);
}

/** Every command takes `--language`, so it may stand before one, where commander would give it to the default command. */
function withCommandFirst(args: readonly string[]): readonly string[] {
  if (!/^--language(=|$)/.test(args[0] ?? '')) return args;
  const length = args[0] === '--language' ? 2 : 1;
  const isCommandNext = [...COMMANDS, 'help'].includes(args[length] ?? '');
  return isCommandNext ? [...args.slice(length), ...args.slice(0, length)] : args;
}

/** The command that `args` ask for, or null if that was the help or the version, which has been printed. */
export function parseArguments(args: readonly string[], language: Language = 'en'): Invocation | null {
  const program = bareProgram(language);
  let invocation: Invocation | null = null;
  for (const name of COMMANDS) {
    const command = addCommand(program, name, language);
    command.action(() => {
      invocation = { command: name, flags: flagsGivenTo(command) };
    });
  }
  try {
    program.parse(withCommandFirst(args), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
  }
  return invocation;
}
