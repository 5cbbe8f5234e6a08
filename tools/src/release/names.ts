// The public names that are not in the GraphQL schema, each as one line. A release must keep every earlier one's lines.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execFileSync } from 'node:child_process';
import { motorlife } from '@motorlife/testbed';
import ts from 'typescript';

const MIGRATIONS = 'apps/api/migrations';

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

/** Each way to call it, such as `fit/2` and `fit/3` for an optional third parameter. */
function arities(name: string, signatures: readonly ts.Signature[], checker: ts.TypeChecker): string[] {
  return signatures.flatMap(({ declaration }) => {
    const parameters = (declaration?.parameters ?? []).filter((one) => ts.isParameter(one));
    const least = parameters.filter((one) => !checker.isOptionalParameter(one) && !one.dotDotDotToken).length;
    return Array.from({ length: parameters.length - least + 1 }, (_, more) => `${name}/${least + more}`);
  });
}

const isPublic = ({ valueDeclaration }: ts.Symbol): boolean =>
  !valueDeclaration ||
  (!(ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !valueDeclaration.getSourceFile().fileName.includes('node_modules'));

/** The libraries' exports, with their members, and each message's code with its parameters. */
function exported(): string[] {
  const libraries = readdirSync('libs').filter((name) => name !== 'testbed');
  const entries = libraries.map((name) => `libs/${name}/src/index.ts`);
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    '.',
  );
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const exportsOf = (path: string) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!);
  const members = (type: ts.Type) =>
    type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? type.getProperties().filter(isPublic) : [];

  const names = libraries.flatMap((library, index) =>
    exportsOf(entries[index]!).flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const name = `${library} ${alias.name}`;
      const value = symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined;
      const calls = value
        ? arities(name, [...value.getCallSignatures(), ...value.getConstructSignatures()], checker)
        : [];
      const own = symbol.flags & ts.SymbolFlags.Type ? members(checker.getDeclaredTypeOfSymbol(symbol)) : [];
      return [name, ...calls, ...own.map((member) => `${name}.${member.name}`)];
    }),
  );
  const catalog = exportsOf('libs/messages/src/catalog/index.ts').find(({ name }) => name === 'catalog')!;
  const codes = checker
    .getTypeOfSymbol(catalog)
    .getProperties()
    .flatMap((code) => {
      const [wording] = checker.getTypeOfSymbol(checker.getTypeOfSymbol(code).getProperty('en')!).getCallSignatures();
      const params = checker.getTypeOfSymbol(wording!.parameters[0]!).getProperties();
      return [`message ${code.name}`, ...params.map(({ name }) => `message ${code.name}.${name}`)];
    });
  return [...names.map((name) => `export ${name}`), ...codes];
}

export async function publicNames(): Promise<string[]> {
  const all = [...(await flags()).map((flag) => `flag ${flag}`), ...routes(), ...migrations(), ...exported()];
  return [...new Set(all)].sort();
}
