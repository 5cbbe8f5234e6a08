// Gathers what the projects have built in the package's dist/: node tools/scripts/build/package.js PROJECT…
import { copyFileSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { ROOT } from '../bundle.js';
import { notices } from './notices.js';
import { INPUT_LIST } from './project.js';

const dist = join(ROOT, 'dist');
const folders = process.argv.slice(2).map((project) => join(ROOT, project, 'dist'));

function filesIn(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map(({ parentPath, name }) => relative(folder, join(parentPath, name)));
}

const gathered = new Set();
for (const folder of folders) {
  for (const name of filesIn(folder).filter((name) => name !== INPUT_LIST)) {
    // Each file is replaced in one step, so that a command that is running meanwhile never loads half of one.
    const draft = `${join(dist, name)}.${process.pid}`;
    mkdirSync(dirname(join(dist, name)), { recursive: true });
    copyFileSync(join(folder, name), draft);
    renameSync(draft, join(dist, name));
    gathered.add(name);
  }
}
for (const name of filesIn(dist).filter((name) => !gathered.has(name))) rmSync(join(dist, name), { force: true });

const inputs = folders.flatMap((folder) => JSON.parse(readFileSync(join(folder, INPUT_LIST), 'utf8')));
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), notices(inputs));
