// npm run release: records what this version promises, in tools/releases/VERSION, for release.test.ts to hold later ones to.
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TestServer } from '@motorlife/testbed';
import { columnsOf, COMMANDS, exportedColumns, printedBy, sha256 } from './answers.ts';
import { publicNames } from './names.ts';
import { EVERYTHING, fillSampleLab } from './sample-lab.ts';

declare const MOTORLIFE_VERSION: string;

if (MOTORLIFE_VERSION.endsWith('-dev')) throw new Error('Take -dev off the version in package.json.');
const folder = join('tools', 'releases', MOTORLIFE_VERSION);
if (existsSync(folder)) throw new Error(`${folder} exists, and is never changed. Raise the version in package.json.`);
mkdirSync(folder, { recursive: true });
const save = (name: string, content: string | Buffer) => writeFileSync(join(folder, name), content);
/** Writes a line for each key, so that a diff stays short. */
function saveJson(name: string, value: object): void {
  const lines = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${JSON.stringify(item)}`);
  save(name, `{\n${lines.join(',\n')}\n}\n`);
}

copyFileSync('apps/api/schema.graphql', join(folder, 'schema.graphql'));
const names = await publicNames();
save('names.txt', `${names.join('\n')}\n`);

const server = await new TestServer().start();
try {
  const fit = await fillSampleLab(server);

  save('evidence.zip', await server.bytes(`/fits/${fit}/evidence.zip`));
  const { exit, stderr } = await server.run('backup', join(folder, 'backup.tar'));
  if (exit !== 0) throw new Error(stderr);
  saveJson('lab.json', {
    checkpoint: await server.ask('{ auditCheckpoint }'),
    fit,
    report: sha256(await server.bytes(`/fits/${fit}/report.html`)),
    columns: columnsOf(await server.text('/fits.csv')),
    query: EVERYTHING,
    answer: await server.ask(EVERYTHING),
  });
} finally {
  await server.remove();
}
const commands = [...COMMANDS, `verify ${folder.replaceAll('\\', '/')}/evidence.zip`];
const printed = await Promise.all(commands.map(async (command) => [command, await printedBy(command)] as const));
saveJson('printed.json', Object.fromEntries(printed));
saveJson('exported.json', await exportedColumns());
console.log(`Wrote ${folder}. Commit it with the release.`);
