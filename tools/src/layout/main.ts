// Checks the layout of docs/architecture.md in the folders that are named, or in every project.
import { readdirSync } from 'node:fs';
import { dependenciesInCycles } from './cycles.ts';
import { filesOutsideLayers, upwardImports } from './layers.ts';
import { importsOf, sourcesIn } from './sources.ts';

const root = process.cwd();
const named = process.argv.slice(2);
const projects = ['apps', 'libs'].flatMap((group) => readdirSync(group).map((name) => `${group}/${name}`));
const folders = named.length > 0 ? named : [...projects, 'tools'].map((project) => `${project}/src`);

const files = folders.flatMap((folder) => sourcesIn(root, folder));
const imports = files.flatMap((file) => importsOf(root, file));
const problems = [
  ...filesOutsideLayers(files).map((file) => `Outside every layer: ${file}`),
  ...upwardImports(imports).map(({ from, to }) => `Imports a higher layer: ${from} → ${to}`),
  ...dependenciesInCycles(imports).map(({ from, to, imports }) =>
    [`In a cycle: ${from} → ${to}`, ...imports.map((one) => `    ${one.from} → ${one.to}`)].join('\n'),
  ),
];

for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
