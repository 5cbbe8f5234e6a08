import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { languageOf } from './language.ts';

const folder = mkdtempSync(join(tmpdir(), 'motorlife-language-'));
const config = join(folder, 'my settings.yaml');
writeFileSync(config, 'language: ko\n');
afterAll(() => rmSync(folder, { recursive: true }));

test('the help and a mistake in the arguments come in the language of the flag, or else of the config file', async () => {
  expect(await languageOf(['--help', '--language=KO'])).toBe('ko');
  expect(await languageOf(['--config', config, '--help'])).toBe('ko');
  expect(await languageOf(['--config', config, '--language', 'en'])).toBe('en');
  expect(await languageOf(['--config', join(folder, 'missing.json')])).toBe('en');
});
