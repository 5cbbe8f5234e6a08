import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { dependenciesInCycles } from './cycles.ts';
import { filesOutsideLayers, upwardImports } from './layers.ts';
import { importsOf, sourcesIn } from './sources.ts';

const importsFrom = (lines) => lines.map((line) => line.split(' > ')).map(([from, to]) => ({ from, to }));
const cycleIn = (...lines) => dependenciesInCycles(importsFrom(lines)).map(({ from, to }) => `${from} > ${to}`);

describe('import cycles', () => {
  test('folders that import one way are in none', () => {
    expect(
      cycleIn('s/main.ts > s/a/1.ts', 's/a/1.ts > s/b/1.ts', 's/a/2.ts > s/c/1.ts', 's/b/1.ts > s/c/1.ts'),
    ).toEqual([]);
  });

  test('folders form one though none of their files does', () => {
    const cycle = cycleIn('s/a/1.ts > s/b/1.ts', 's/b/2.ts > s/c/1.ts', 's/c/2.ts > s/a/2.ts', 's/a/1.ts > s/d/1.ts');
    expect(cycle).toEqual(['s/a > s/b', 's/b > s/c', 's/c > s/a']);
  });

  test('a folder counts with all that is below it', () => {
    expect(cycleIn('s/a/x/1.ts > s/b/1.ts', 's/b/1.ts > s/a/y/1.ts')).toEqual(['s/a > s/b', 's/b > s/a']);
  });

  test("a folder's own files count as one more subfolder", () => {
    expect(cycleIn('s/main.ts > s/a/1.ts', 's/a/1.ts > s/limits.ts')).toEqual(['s/* > s/a', 's/a > s/*']);
  });

  test('the files of one folder can form one', () => {
    expect(cycleIn('s/1.ts > s/2.ts', 's/2.ts > s/1.ts')).toEqual(['s/1.ts > s/2.ts', 's/2.ts > s/1.ts']);
  });
});

describe('layers', () => {
  test('a lower one may not import a higher one', () => {
    const imports = importsFrom([
      'apps/api/src/platform/log.ts > apps/api/src/schema/fits.ts',
      'apps/api/src/app/main.ts > apps/api/src/platform/log.ts',
      'libs/ingest/src/a/1.ts > libs/ingest/src/b/1.ts',
    ]);
    expect(upwardImports(imports)).toEqual([imports[0]]);
  });

  test("an application's file must be in one", () => {
    const files = ['apps/web/src/parts/1.ts', 'apps/web/src/shared/1.ts', 'libs/charts/src/1.ts'];
    expect(filesOutsideLayers(files)).toEqual([files[0]]);
  });
});

test('types, re-exports and dynamic imports count, and tests do not', () => {
  const root = mkdtempSync(join(tmpdir(), 'motorlife-layout-'));
  try {
    mkdirSync(join(root, 's/a'), { recursive: true });
    const text = "import type { A } from '../1.ts'; export * from './2.ts'; import 'zod'; await import('./3.tsx');";
    writeFileSync(join(root, 's/a/page.tsx'), text);
    writeFileSync(join(root, 's/a/page.test.ts'), text);
    const imported = sourcesIn(root, 's').flatMap((file) => importsOf(root, file).map(({ to }) => to));
    expect(imported).toEqual(['s/1.ts', 's/a/2.ts', 's/a/3.tsx']);
  } finally {
    rmSync(root, { recursive: true });
  }
});
