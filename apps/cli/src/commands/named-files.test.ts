import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { motorlife, scratchFolder } from '../testing/motorlife.ts';

const LIVES = 'hours,status,temperature_c\n100,failed,150\n300,failed,150\n';
/** Under the 10 K rule its rates are 1/4 and 1/16 of the bench's, so an hour there is 6.4 of it. */
const MISSION = 'temperature_c,share\n130,0.5\n110,0.5\n';
const SCALE = 6.4 * 200;

function folderWithMission(name) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'lives.csv'), LIVES);
  writeFileSync(join(folder, name), MISSION);
  writeFileSync(join(folder, 'config.yaml'), `stress: [temperature_c=halving:10]\nshape: 1\nmission: ${name}\n`);
  return { folder, args: ['--input', folder, '--config', join(folder, 'config.yaml'), '--json'] };
}

test('a mission is found beside its config file, is no input, and is recorded by its name', () => {
  const { scale, provenance } = motorlife(folderWithMission('duty.csv').args).json();
  expect(scale.estimate).toBeCloseTo(SCALE, 6);
  expect(provenance).toMatchObject({ settings: { mission: 'duty.csv' }, inputs: [{ name: 'lives.csv' }] });
});

test('a mission from standard input reaches a second process', () => {
  const { folder, args } = folderWithMission('duty.txt');
  writeFileSync(join(folder, 'lives.csv'), LIVES + '200,failed,150\n'.repeat(15_000));
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=40' };
  const asked = [...args.with(1, join(folder, 'lives.csv')), '--mission', '-'];
  expect(motorlife(asked, { input: MISSION, env }).json().scale.estimate).toBeCloseTo(SCALE, 4);
});

test('no export takes the place of the mission', () => {
  const { folder, args } = folderWithMission('summary.csv');
  const { status, stderr } = motorlife([...args, '--batch', '--export', folder]);
  expect([status, readFileSync(join(folder, 'summary.csv'), 'utf8')]).toEqual([2, MISSION]);
  expect(stderr).toContain('would_overwrite_input');
});
