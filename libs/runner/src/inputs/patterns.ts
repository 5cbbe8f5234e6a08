import type { PlatformPath } from 'node:path';

/**
 * A pattern as the deepest folder that exists, and a glob from there. The folder is taken as it is written, so neither
 * a drive, a share nor a bracket in its name ever reaches the glob.
 */
export function splitPattern(
  pattern: string,
  path: PlatformPath,
  isFolder: (folder: string) => boolean,
): { folder: string; glob: string } {
  const steps = [path.basename(pattern)];
  let folder = path.dirname(pattern);
  while (!isFolder(folder) && path.dirname(folder) !== folder) {
    steps.unshift(path.basename(folder));
    folder = path.dirname(folder);
  }
  return { folder, glob: steps.join('/').replace(/^!|[()]/g, '\\$&') };
}
