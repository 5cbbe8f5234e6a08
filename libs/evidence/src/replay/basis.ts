import type { Amendment } from '@motorlife/export';
import type { MotorAttributes } from '../dataset/level-sources.ts';
import type { MotorConditions } from '../dataset/run-conditions.ts';
import type { KeptFit, TrailEvent, TrailImport, TrailRecord } from '../trail/rows.ts';

export interface TracedAmendment extends Amendment {
  readonly id: string;
  readonly sequence: number;
}

/** What one version of a dataset consists of, except for what can be read from its files. */
export interface Basis {
  /** The imports that are not retired. */
  readonly files: readonly TrailImport[];
  /** The latest revision of each record that a person entered or changed, even if it is an exclusion. */
  readonly records: readonly TrailRecord[];
  /** The same for events, and also the imported marks that are pinned to a sample. */
  readonly events: readonly TrailEvent[];
  /** The conditions of the logged motors, from their test runs. */
  readonly conditions: ReadonlyMap<string, MotorConditions>;
  /** Those of the design's motors when the version ended. A change to one that a fit used ends it. */
  readonly attributes: MotorAttributes;
  /** What people did to the data, oldest first. */
  readonly amendments: readonly TracedAmendment[];
}

export type SourceFile = Pick<TrailImport, 'fileId' | 'name' | 'size'>;

/** The files that a fit was made from: its dataset's, and its mission's. */
export function sourcesOf({ mission }: Pick<KeptFit, 'mission'>, { files }: Basis): readonly SourceFile[] {
  return mission ? [...files, { fileId: mission.fileId, name: mission.fileName, size: mission.size }] : files;
}
