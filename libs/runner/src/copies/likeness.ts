import { saysCopy } from '../motor-files/name-marks.ts';

/** A file whose data are surely in another (`copy`), or may be (`doubtful`). */
export interface Likeness<File> {
  readonly kind: 'copy' | 'doubtful';
  readonly file: File;
  readonly other: File;
}

/** Orders the paths of equal files so that the one to keep comes first: `fans` before `fans - Copy` and `fans (1)`. */
export const originalFirst = (first: string, second: string): number =>
  Number(saysCopy(first)) - Number(saysCopy(second)) || first.length - second.length;
