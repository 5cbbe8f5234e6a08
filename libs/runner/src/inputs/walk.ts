// Walks folders by hand, since glob libraries pass over a broken link or a folder that cannot be read, and no motor may
// be lost quietly.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import nodePath, { basename, join, type PlatformPath } from 'node:path';
import type { ParseReturnFiltered as Step } from 'minimatch';
import { readRefusal } from './file-source.ts';

const HIDDEN = /^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/;

/** Loggers write `M1.CSV` where people type `m*.csv`. Parentheses, `!` and `#` are plain letters of a name. */
const GLOB_OPTIONS = { nocase: true, noext: true, nonegate: true, nocomment: true };

export function statOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    throw readRefusal(path, error);
  }
}

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

/** The names in a folder, or none if it is among those `entered`, as when links lead to it twice. */
function enter(folder: string, entered: Set<string>): string[] {
  try {
    const real = realpathSync(folder);
    if (entered.has(real)) return [];
    entered.add(real);
    return readdirSync(folder);
  } catch (error) {
    throw readRefusal(folder, error);
  }
}

/** The files and broken links in a folder and below it, without hidden files and Excel's lock files. */
export function filesIn(folder: string, entered = new Set<string>()): string[] {
  const names = enter(folder, entered).filter((name) => !HIDDEN.test(name));
  const paths = names.map((name) => join(folder, name));
  return paths.flatMap((path) => (isFolder(path) ? filesIn(path, entered) : [path]));
}

/**
 * A pattern as the deepest folder that exists, and a glob from there. The folder is taken as it is written, so neither
 * a drive, a share nor a bracket in its name ever reaches the glob.
 */
export function splitPattern(pattern: string, path: PlatformPath, isFolder: (folder: string) => boolean) {
  const steps = [path.basename(pattern)];
  let folder = path.dirname(pattern);
  while (!isFolder(folder) && path.dirname(folder) !== folder) {
    steps.unshift(path.basename(folder));
    folder = path.dirname(folder);
  }
  return { folder, glob: steps.join('/') };
}

/** A step of a glob is a plain name, a regular expression, or the symbol for `**`, which takes any name but a hidden one. */
function fits(name: string, step: Step): boolean {
  if (typeof step === 'symbol') return !HIDDEN.test(name);
  // macOS writes Korean names decomposed, and people type them composed.
  const composed = name.normalize('NFC');
  return typeof step === 'string' ? composed === step : step.test(composed);
}

/** The paths below a folder that the steps of a glob lead to, and the broken links on the way. */
function follow(folder: string, steps: readonly Step[]): string[] {
  const enteredAt = steps.map(() => new Set<string>());
  function from(path: string, index: number): string[] {
    const step = steps[index];
    const stat = statOf(path);
    if (step === undefined || stat === undefined) return [path];
    if (!stat.isDirectory()) return [];

    const names = enter(path, enteredAt[index]!).filter((name) => fits(name, step));
    if (typeof step !== 'symbol') return names.flatMap((name) => from(join(path, name), index + 1));
    return [...from(path, index + 1), ...names.flatMap((name) => from(join(path, name), index))];
  }
  return from(folder, 0);
}

/** The files and folders that match a pattern, and the broken links that may stand for some. */
export async function matchesOf(pattern: string): Promise<string[]> {
  const { Minimatch } = await import('minimatch');
  const { folder, glob } = splitPattern(pattern, nodePath, (path) => existsSync(path) && isFolder(path));
  const { set: alternatives } = new Minimatch(glob.normalize('NFC'), GLOB_OPTIONS);
  // A last `**` stands for all that lies below, and not for the folder itself.
  const matches = alternatives.flatMap((steps) =>
    follow(folder, typeof steps.at(-1) === 'symbol' ? [...steps, /^[^.]/] : steps),
  );
  return matches.filter((path) => !HIDDEN.test(basename(path)) || basename(pattern).startsWith('.'));
}
