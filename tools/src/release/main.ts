// npm run release: records what this version promises, in tools/releases/VERSION, for release.test.ts to hold later ones to.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { motorlife, TestServer } from '@motorlife/testbed';
import { columnsOf, COMMANDS, exportedColumns, printedBy } from './answers.ts';
import { publicNames } from './names.ts';
import { EVERYTHING, fillSampleLab } from './sample-lab.ts';

declare const MOTORLIFE_VERSION: string;

if (MOTORLIFE_VERSION.endsWith('-dev')) throw new Error('Take -dev off the version in package.json.');
const folder = join('tools', 'releases', MOTORLIFE_VERSION);
if (existsSync(folder)) throw new Error(`${folder} exists, and is never changed. Raise the version in package.json.`);
mkdirSync(folder, { recursive: true });
const save = (name: string, content: string | Buffer) => writeFileSync(join(folder, name), content);
/** A line for each key, so that a diff stays short. */
const saveJson = (name: string, value: object) =>
  save(
    name,
    `{\n${Object.entries(value)
      .map((entry) => entry.map((part) => JSON.stringify(part)).join(': '))
      .join(',\n')}\n}\n`,
  );

copyFileSync('apps/api/schema.graphql', join(folder, 'schema.graphql'));
save('names.txt', `${(await publicNames()).join('\n')}\n`);

const server = await new TestServer().start();
try {
  const fit = await fillSampleLab(server);
  const bytesOf = async (path: string) => Buffer.from(await (await server.request(path)).arrayBuffer());
  save('evidence.zip', await bytesOf(`/fits/${fit}/evidence.zip`));
  const { exit, stderr } = await motorlife(['backup', join(folder, 'backup.tar'), '--data', server.folder]).ended;
  if (exit !== 0) throw new Error(stderr);
  saveJson('lab.json', {
    checkpoint: await server.ask('{ auditCheckpoint }'),
    fit,
    report: createHash('sha256')
      .update(await bytesOf(`/fits/${fit}/report.html`))
      .digest('hex'),
    columns: columnsOf(String(await bytesOf('/fits.csv'))),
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
