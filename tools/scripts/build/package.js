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

/** Replaces a file in one step, so that a command that is running meanwhile never loads half of one. */
function gather(name, write) {
  const path = join(dist, name);
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  write(draft);
  renameSync(draft, path);
  gathered.add(name);
}

for (const folder of folders) {
  for (const name of filesIn(folder).filter((name) => name !== INPUT_LIST)) {
    gather(name, (draft) => copyFileSync(join(folder, name), draft));
  }
}
const inputs = folders.flatMap((folder) => JSON.parse(readFileSync(join(folder, INPUT_LIST), 'utf8')));
gather('THIRD-PARTY-NOTICES.txt', (draft) => writeFileSync(draft, notices(inputs)));

for (const name of filesIn(dist).filter((name) => !gathered.has(name))) rmSync(join(dist, name), { force: true });
