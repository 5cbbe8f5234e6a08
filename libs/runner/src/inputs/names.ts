/** `M07_part2` before `M07_part10`, whatever the machine's locale. */
export function naturalOrder(first: string, second: string): number {
  const key = (text: string) => text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(24, '0'));
  const [a, b] = [key(first), key(second)];
  return a < b ? -1 : a > b ? 1 : first < second ? -1 : Number(first > second);
}

export const withoutExtension = (path: string): string => path.replace(/(?<=[^/])(\.[a-z][a-z\d]{0,4})?(\.gz)?$/i, '');

/** The end of each path, with as many folders as tell it from the others. */
export function shortestNames(paths: readonly string[]): string[] {
  const steps = paths.map((path) => path.split('/'));
  const names: (string | undefined)[] = [];
  const deepest = steps.reduce((most, { length }) => Math.max(most, length), 0);
  for (let depth = 1; depth <= deepest; depth++) {
    const tails = steps.map((path) => path.slice(-depth).join('/'));
    const counts = new Map<string, number>();
    for (const tail of tails) counts.set(tail, (counts.get(tail) ?? 0) + 1);
    tails.forEach((tail, index) => {
      if (counts.get(tail) === 1) names[index] ??= tail;
    });
  }
  return paths.map((path, index) => names[index] ?? path);
}

/** A name for each file, without its extension unless only that tells two files apart. */
export function labelsOf(paths: readonly string[]): string[] {
  const bare = paths.map(withoutExtension);
  const [seen, twice] = [new Set<string>(), new Set<string>()];
  for (const path of bare) (seen.has(path) ? twice : seen).add(path);
  return shortestNames(bare.map((path, index) => (twice.has(path) ? paths[index]! : path)));
}

/** The paths below the deepest folder that holds them all. */
export function withoutCommonFolders(paths: readonly string[]): string[] {
  const steps = paths.map((path) => path.split('/'));
  const isCommon = (depth: number) => steps.every((own) => depth < own.length - 1 && own[depth] === steps[0]![depth]);
  let common = 0;
  while (steps.length > 0 && isCommon(common)) common++;
  return steps.map((own) => own.slice(common).join('/'));
}
