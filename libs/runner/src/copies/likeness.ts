import { withoutCommonFolders } from '../inputs/names.ts';
import { saysCopy } from '../motor-files/name-marks.ts';

/** A file whose data are surely in another (`copy`), or may be (`doubtful`). */
export interface Likeness<File> {
  readonly kind: 'copy' | 'doubtful';
  readonly file: File;
  readonly other: File;
}

/** Each file with its path below the folder that they share, whose name says nothing of any one of them. */
export function withOwnPaths<File>(files: readonly File[], pathOf: (file: File) => string) {
  const paths = withoutCommonFolders(files.map(pathOf));
  return files.map((file, index) => ({ file, path: paths[index]! }));
}

/** Of equal files, the one that is kept comes first: `fans` before `fans - Copy` and `fans (1)`. */
export const originalFirst = (first: string, second: string): number =>
  Number(saysCopy(first)) - Number(saysCopy(second)) || first.length - second.length;
