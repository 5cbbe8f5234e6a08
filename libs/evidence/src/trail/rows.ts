// The rows of a dataset, as the trail holds them. The server's rows satisfy these types.
import type { AnalysisResult, ColumnUse, ReadingSettings, Settings, Status } from '@motorlife/domain';
import type { Language, Message } from '@motorlife/messages';
import type { LogFacts } from '@motorlife/runner';
import type { AuditActor } from '../chain/chain.ts';
import type { Place } from './places.ts';

/** A row of an earlier import that people had worked on, and where it is in this one. */
export interface CarriedRow {
  readonly addedIn: number;
  readonly position: number;
  /** Null if this import has no such row. */
  readonly to: number | null;
  /** Whether a correction or an exclusion of it was left behind. */
  readonly isAmendmentLost: boolean;
}

/** An import: a file in a dataset, and how it was read. */
export interface TrailImport {
  readonly id: string;
  readonly datasetId: string;
  /** The SHA-256 of its bytes. */
  readonly fileId: string;
  readonly name: string;
  readonly size: number;
  readonly kind: 'life' | 'log' | 'events';
  readonly reading: ReadingSettings;
  readonly columns: readonly ColumnUse[];
  readonly unusedColumns: readonly string[] | null;
  readonly warnings: readonly Message[];
  readonly log: LogFacts | null;
  readonly recordCount: number;
  /** It is valid from this version of the dataset up to, and not in, `retiredIn`. */
  readonly addedIn: number;
  readonly retiredIn: number | null;
  readonly retirement: 'superseded' | 'replaced' | 'removed' | null;
  readonly carried: readonly CarriedRow[] | null;
}

/** What a failure record says. */
export interface NewRecord {
  readonly motorSerial: string | null;
  readonly time: number;
  readonly status: Status;
  readonly start: number | null;
  /** Null for a unit that was watched from new. The entries of release 0.1.0 lack it. */
  readonly entry: number | null;
  readonly count: number;
  readonly mode: string | null;
  readonly temperature: number | null;
  /** In the file that it was imported from. */
  readonly line: number | null;
  readonly attributes: Record<string, string> | null;
  readonly isRemoved: boolean;
}

/** What an event says. */
export interface NewEvent {
  readonly motorSerial: string;
  readonly event: 'failed' | 'removed' | 'running' | 'ignore';
  readonly time: number | null;
  readonly until: number | null;
  readonly channel: string | null;
  readonly mode: string | null;
  /** In the file that it was imported from. */
  readonly line: number | null;
  /** For a mark that was given no age: the moment of the motor's last sample then. */
  readonly moment?: number | null;
  /** What its file gives as the reason, or else the person who made this revision. */
  readonly reason?: string | null;
}

interface Revision extends Place {
  readonly revision: number;
  /** The version of the dataset that made this revision. */
  readonly validFrom: number;
  readonly isExcluded: boolean;
  /** For a revision that was taken over when its file grew: the `addedIn` of the row that it was made to. */
  readonly carriedFrom: number | null;
}

export type TrailRecord = NewRecord & Revision;
export type TrailEvent = NewEvent & Revision;

export interface TrailMotor {
  readonly designId: string;
  readonly serial: string;
  readonly attributes: Readonly<Record<string, string>>;
}

export interface TrailTestRun {
  readonly datasetId: string;
  readonly motorId: string;
  readonly bench: string | null;
  readonly temperature: number | null;
  readonly speed: number | null;
  readonly load: number | null;
}

/** One revision of a stored mission, as a fit or a requirement holds it. */
export interface PinnedMission {
  /** The mission's, which all its revisions share. */
  readonly id: string;
  readonly name: string;
  readonly revision: number;
  /** The SHA-256 of its file. */
  readonly fileId: string;
  readonly fileName: string;
  readonly size: number;
  readonly kmPerHour: number | null;
  readonly hoursPerYear: number | null;
}

/** What is needed to make a stored fit again. */
export interface KeptFit {
  readonly id: string;
  /** The id of the stored file that holds its records. */
  readonly snapshot: string;
  readonly settings: Settings;
  readonly engineVersion: string;
  readonly result: AnalysisResult;
  /** The entries of release 0.1.0 lack it. */
  readonly mission?: PinnedMission | null;
}

/** The trail holds a fit's result only as a digest. */
export interface TrailFit extends Omit<KeptFit, 'result'> {
  readonly datasetVersion: number;
  readonly resultDigest: string;
}

export interface TrailReview {
  readonly reviewer: AuditActor;
  /** The ids of the stored files that hold the approved report. Null for a withdrawal. */
  readonly reports: Readonly<Record<Language, string>> | null;
}
