// The public names that are not in the GraphQL schema, each as one line. A release must keep every earlier one's lines.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { askServerBundle, motorlife } from '@motorlife/testbed';
import ts from 'typescript';
import { sha256 } from './answers.ts';

const MIGRATIONS = 'apps/api/migrations';
const CATALOG = 'libs/messages/src/catalog/index.ts';

async function helpOf(...command: string[]): Promise<string> {
  const { stdout } = await motorlife([...command, '--help']).ended;
  return stdout;
}

/** A flag that takes several values also takes one. */
function usesOf(placeholder: string | undefined): string[] {
  if (placeholder === undefined) return [''];
  return placeholder.includes('...') ? [' VALUE', ' VALUES'] : [' VALUE'];
}

async function flagsOf(command: string): Promise<string[]> {
  const help = await helpOf(command);
  const options = [...help.matchAll(/^ {2}(?:(-\w), )?(--[a-z-]+)( <[^>]+>)?/gm)];
  return options.flatMap(([, short, long, placeholder]) => {
    const spellings = short ? [long, short] : [long];
    return spellings.flatMap((flag) => usesOf(placeholder).map((use) => `flag ${command} ${flag}${use}`));
  });
}

/** Lines such as `flag analyze --input VALUES`. */
async function flags(): Promise<string[]> {
  const [, section] = /^Commands:$([^]*?)^$/m.exec(await helpOf())!;
  const commands = [...section!.matchAll(/^ {2}([a-z-]+) \[options\]/gm)].map((match) => match[1]!);
  const lists = await Promise.all(commands.map(flagsOf));
  return lists.flat();
}

function routes(): string[] {
  const table = askServerBundle<{ method: string; path: string | string[]; permission: string }[]>('routeTable');
  return table.flatMap(({ method, path: paths, permission }) =>
    [paths].flat().map((path) => `route ${method} ${path} ${permission}`),
  );
}

const migrations = (): string[] =>
  readdirSync(MIGRATIONS)
    .filter((name) => name.endsWith('.sql'))
    .map((name) => `migration ${name} ${sha256(readFileSync(join(MIGRATIONS, name)))}`);

/** Each message's code, with its parameters, which only their types name. */
function messages(): string[] {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const program = ts.createProgram([CATALOG], options);
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(CATALOG)!)!);
  const catalog = exports.find(({ name }) => name === 'catalog')!;
  return checker
    .getTypeOfSymbol(catalog)
    .getProperties()
    .flatMap((code) => {
      const [wording] = checker.getTypeOfSymbol(checker.getTypeOfSymbol(code).getProperty('en')!).getCallSignatures();
      const params = checker.getTypeOfSymbol(wording!.parameters[0]!).getProperties();
      return [`message ${code.name}`, ...params.map(({ name }) => `message ${code.name}.${name}`)];
    });
}

export async function publicNames(): Promise<string[]> {
  const names = [...(await flags()), ...routes(), ...migrations(), ...messages()];
  return [...new Set(names)].sort();
}
