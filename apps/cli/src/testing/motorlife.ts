import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from '@jest/globals';

/** Runs the built command, which `npm test` builds first. */
export function motorlife(args, options = {}) {
  const list = typeof args === 'string' ? args.split(' ') : args;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/motorlife.js', ...list], {
    encoding: 'utf8',
    ...options,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'motorlife-test-')));
  return folders.at(-1);
}

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}
