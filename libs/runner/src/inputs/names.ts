import { groupBy } from '@motorlife/domain';

const byCodeUnits = (first: string, second: string): number => Number(first > second) - Number(first < second);

/** `M07_part2` before `M07_part10`, whatever the machine's locale. */
export function naturalOrder(first: string, second: string): number {
  const key = (text: string) => text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(24, '0'));
  return byCodeUnits(key(first), key(second)) || byCodeUnits(first, second);
}

export const withoutExtension = (path: string): string => path.replace(/(?<=[^/])(\.[a-z][a-z\d]{0,4})?(\.gz)?$/i, '');

/** The end of each path, with as many folders as tell it from the others. */
export function shortestNames(paths: readonly string[]): string[] {
  const steps = paths.map((path) => path.split('/'));
  const names: (string | undefined)[] = [];
  const deepest = steps.reduce((most, { length }) => Math.max(most, length), 0);
  for (let depth = 1; depth <= deepest; depth++) {
    const tails = steps.map((path) => path.slice(-depth).join('/'));
    for (const [tail, indices] of groupBy(tails.keys(), (index) => tails[index]!)) {
      if (indices.length === 1) names[indices[0]!] ??= tail;
    }
  }
  return paths.map((path, index) => names[index] ?? path);
}

/** A name for each file, without its extension unless only that tells two files apart. */
export function labelsOf(paths: readonly string[]): string[] {
  const byStem = groupBy(paths, withoutExtension);
  const hasTwin = (path: string) => byStem.get(withoutExtension(path))!.length > 1;
  return shortestNames(paths.map((path) => (hasTwin(path) ? path : withoutExtension(path))));
}

/** The paths below the deepest folder that holds them all. Its name says nothing of any one of them. */
export function withoutCommonFolders(paths: readonly string[]): string[] {
  const steps = paths.map((path) => path.split('/'));
  const isCommon = (depth: number) =>
    steps.every((path) => depth < path.length - 1 && path[depth] === steps[0]![depth]);
  let common = 0;
  while (steps.length > 0 && isCommon(common)) common++;
  return steps.map((path) => path.slice(common).join('/'));
}

/** Each file, with its path below the folder that holds them all. */
export function withShortPaths<File>(files: readonly File[], pathOf: (file: File) => string) {
  const paths = withoutCommonFolders(files.map(pathOf));
  return files.map((file, index) => ({ file, path: paths[index]! }));
}
