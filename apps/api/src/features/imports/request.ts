import type { ReadingSettings } from '@motorlife/domain';
import type { StoredFile } from '@motorlife/evidence';

/** What an import job was asked to do. */
export interface ImportRequest {
  readonly files: readonly StoredFile[];
  readonly reading: ReadingSettings;
  /** The settings that were given. The others are as for the dataset's earlier files. If absent, none is. */
  readonly given?: readonly (keyof ReadingSettings)[];
  readonly isEvents: boolean;
  readonly overlap: 'replace' | 'append' | null;
  /** Whether corrections, attachments and events that fit nothing in the new files may be left behind. */
  readonly mayDrop?: boolean;
}
