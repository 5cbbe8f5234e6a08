import { LANGUAGES, type Language } from '@motorlife/messages';
import { readConfig } from './load-settings.ts';

function valueOf(args: readonly string[], flag: string): string | undefined {
  const index = args.findIndex((arg) => arg === flag || arg.startsWith(`${flag}=`));
  if (index === -1) return undefined;
  return args[index] === flag ? args[index + 1] : args[index]!.slice(flag.length + 1);
}

/** A config file that cannot be read is refused later, when its settings are loaded. */
async function languageInConfig(file: string | undefined): Promise<unknown> {
  if (file === undefined) return undefined;
  return readConfig(file).then(
    ({ language }) => language,
    () => undefined,
  );
}

/**
 * The language of `--language`, or else of the `--config` file. It is looked for before the arguments are parsed, so
 * that the help and their mistakes come in it.
 */
export async function languageOf(args: readonly string[]): Promise<Language> {
  const asked = valueOf(args, '--language') ?? (await languageInConfig(valueOf(args, '--config')));
  return LANGUAGES.find((code) => code === String(asked).toLowerCase()) ?? 'en';
}
