import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import semver from 'semver';

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

test('every locked package supports each Node that Motorlife names, but for pg-boss on Node 20, as the README says', () => {
  const gaps = engines.node.split(' || ').flatMap((range) =>
    Object.entries(packages)
      .filter(([, locked]) => !semver.subset(range, locked.engines?.node ?? '*'))
      .map(([path]) => `${path} on ${range}`),
  );
  expect(gaps).toEqual(['node_modules/pg-boss on ^20.19.0']);
});
