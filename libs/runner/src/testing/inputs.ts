import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from '@jest/globals';
import { parseSettings } from '@motorlife/domain';
import { memorySource } from '@motorlife/ingest';
import { readRecords } from '../index.ts';

export const inputsOf = (files) =>
  Object.entries(files).map(([name, content]) => ({
    source: memorySource(name, content),
    path: name,
    label: name.replace(/\.\w+$/, ''),
  }));

/** The records of files given by name. `events` is the text of an events file. */
export async function read(files, { events, ...settings } = {}, options = {}) {
  const source = events === undefined ? undefined : memorySource('events.csv', events);
  const set = await readRecords(inputsOf(files), parseSettings(settings), { events: source, ...options });
  const lives = set.records.map(({ motor, time, status }) => `${motor} ${time} ${status}`);
  return { ...set, lives, codes: set.warnings.map(({ code }) => code) };
}

export const refusalOf = (promise) =>
  promise.then(
    () => null,
    (error) => error.detail ?? error,
  );

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A temporary folder that holds these files. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'motorlife-test-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Each file as an item of a batch, or a design. */
export const itemsOf = (files) => inputsOf(files).map((input) => ({ label: input.label, inputs: [input] }));

/** Park and Miller's generator, for numbers between 0 and 1. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
