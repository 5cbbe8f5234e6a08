// The public names that are not in the GraphQL schema, each as one line. A release must keep every earlier one's lines.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execFileSync } from 'node:child_process';
import { motorlife } from '@motorlife/testbed';
import ts from 'typescript';

const MIGRATIONS = 'apps/api/migrations';
const CATALOG = 'libs/messages/src/catalog/index.ts';

const helpOf = async (...command: string[]): Promise<string> => (await motorlife([...command, '--help']).ended).stdout;

/** Such as `analyze --input VALUES`. */
async function flags(): Promise<string[]> {
  const commands = [.../^Commands:$([^]*?)^$/m.exec(await helpOf())![1]!.matchAll(/^ {2}([a-z-]+) \[options\]/gm)];
  const lists = commands.map(async ([, command]) => {
    const found = (await helpOf(command!)).matchAll(/^ {2}(?:(-\w), )?(--[a-z-]+)( <[^>]+>)?/gm);
    return [...found].flatMap(([, short, long, value]) => {
      const takes = value === undefined ? [''] : value.includes('...') ? [' VALUE', ' VALUES'] : [' VALUE'];
      return [long, short].flatMap((flag) => (flag ? takes.map((what) => `${command} ${flag}${what}`) : []));
    });
  });
  return (await Promise.all(lists)).flat();
}

function routes(): string[] {
  const script = `import('${pathToFileURL(resolve('dist/server.js'))}').then((m) => console.log(JSON.stringify(m.routeTable())))`;
  const table = JSON.parse(String(execFileSync(process.execPath, ['-e', script]))) as Record<string, unknown>[];
  return table.flatMap(({ method, path, permission }) =>
    [path].flat().map((one) => `route ${method} ${one} ${permission}`),
  );
}

const migrations = (): string[] =>
  readdirSync(MIGRATIONS)
    .filter((name) => name.endsWith('.sql'))
    .map(
      (name) =>
        `migration ${name} ${createHash('sha256')
          .update(readFileSync(join(MIGRATIONS, name)))
          .digest('hex')}`,
    );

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
  const all = [...(await flags()).map((flag) => `flag ${flag}`), ...routes(), ...migrations(), ...messages()];
  return [...new Set(all)].sort();
}
