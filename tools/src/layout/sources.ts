import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';
import type { Import } from './cycles.ts';

/** Tests and their helpers may import anything, since nothing imports them. */
const isSource = (path: string): boolean => /\.tsx?$/.test(path) && !/\.test\.tsx?$|(^|\/)testing\//.test(path);

/** The source files below a folder, by their paths from `root`. */
export function sourcesIn(root: string, folder: string): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => posix.join(folder, ...path.split(sep)))
    .filter(isSource);
}

/** What a file imports from its own project, types and dynamic imports included. Nx checks the imports between projects. */
export function importsOf(root: string, file: string): Import[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(root, file), 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => ({ from: file, to: posix.join(posix.dirname(file), fileName) }));
}
