import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@jest/globals';
import { LANGUAGES } from '@motorlife/messages';
import { setLanguage } from '../shared/words/language.ts';

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

function textsOf(words, path = '') {
  if (typeof words === 'function') return [[path, words(2, 3, 4)]];
  return typeof words === 'string'
    ? [[path, words]]
    : Object.entries(words).flatMap(([key, member]) => textsOf(member, `${path}.${key}`));
}

test.each(filesIn(join('apps', 'web', 'src'), /\bwords\.ts$/))('%s has Korean for all its English', async (file) => {
  const [words] = Object.values(await import(resolve(file)));
  setLanguage('en');
  const english = textsOf(words);
  setLanguage('ko');
  const korean = textsOf(words);
  expect(korean.map(([path]) => path)).toEqual(english.map(([path]) => path));
  expect(korean.filter(([path, text]) => path !== '.otherLanguage' && !/[가-힣]/.test(text))).toEqual([]);
});

test.each(filesIn(join('apps', 'web', 'src'), /\bwords\.ts$/))('%s names no flag, key or enum', async (file) => {
  const [words] = Object.values(await import(resolve(file)));
  const texts = LANGUAGES.flatMap((language) => {
    setLanguage(language);
    return textsOf(words).map(([, text]) => text);
  });
  // A file's name may have an underscore.
  const forPrograms = /--[a-z]|[a-z]_[a-z_]+(?![a-z_]*\.[a-z])\b|\b[a-z]{2,}[A-Z]|[A-Z]{6,}/;
  expect(texts.filter((text) => forPrograms.test(text))).toEqual([]);
});
