import type { LogFacts, Reading } from '@motorlife/domain';
import type { Message } from '@motorlife/messages';
import type { MotorEvent } from '../log/log.ts';
import type { Summaries } from '../reducers/summaries.ts';

/** The line of a log that decided a record, or the lab's event that did. */
type Cause =
  | { readonly kind: 'line'; readonly file: { readonly id: number; readonly name: string }; readonly line: number }
  | { readonly kind: 'event'; readonly event: MotorEvent };

/** How much of a stress was read. */
interface ReadStress {
  readonly column: string;
  readonly unit: string | null;
  readonly readHours: number;
  /** Those without a reading, after the first one. */
  readonly lostHours: number;
}

/** What one motor's logs come to. */
export interface Detection extends LogFacts, Summaries {
  readonly motor: string;
  readonly status: 'failed' | 'suspended';
  readonly mode: string | null;
  readonly cause: Cause;
  readonly reading: Reading | null;
  /** The age at its last sample. */
  readonly loggedHours: number;
  /** When its last sample was taken, in terms that no criteria change: see `momentOf`. */
  readonly lastMoment?: number;
  readonly isRemoved: boolean;
  /** Whether the lab has said how it stood when its log ended. */
  readonly isEndExplained: boolean;
  /** Those of its exposure. */
  readonly stresses?: readonly ReadStress[];
  readonly warnings: readonly Message[];
}
