import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { catalog } from './index.ts';

test('no code is defined twice, where the later would hide the earlier', async () => {
  const files = readdirSync(new URL('.', import.meta.url)).filter((name) => !/^index|test/.test(name));
  const groups = (await Promise.all(files.map((name) => import(`./${name}`)))).flatMap(Object.values);
  const codes = groups.filter((group) => typeof group === 'object').flatMap(Object.keys);
  expect(codes.filter((code) => code in catalog).sort()).toEqual(Object.keys(catalog).sort());
});

test.each(Object.entries(catalog))('%s is worded in Korean, and names the same flags there', (_, { en, ko }) => {
  const flags = (wording) => [...new Set(String(wording).match(/--[a-z][a-z-]+/g))].sort();
  expect(String(ko)).toMatch(/[가-힣]/);
  expect(flags(ko)).toEqual(flags(en));
});
