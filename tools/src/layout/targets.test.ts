import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';

const projects = [
  'tools',
  ...['apps', 'libs'].flatMap((group) => readdirSync(group).map((name) => `${group}/${name}`)),
];

test.each(projects)('Nx lints, checks and tests all that %s has', (project) => {
  const { targets } = JSON.parse(readFileSync(`${project}/package.json`, 'utf8')).nx;
  const files = readdirSync(`${project}/src`, { recursive: true });
  expect(targets.lint).toBeDefined();
  expect('typecheck' in targets).toBe(files.some((name) => name.endsWith('.ts')));
  expect('test' in targets).toBe(files.some((name) => name.endsWith('.test.ts')));
});
