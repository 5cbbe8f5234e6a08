import type { Message } from '@motorlife/messages';
import type { Progress } from '@motorlife/runner';
import type { StorePlace } from '../files/place.ts';

/** What a compute thread starts with. */
export interface ThreadData {
  readonly storePlace: StorePlace;
  /** Whether it runs jobs, whose tasks spread over further threads. */
  readonly isBackground: boolean;
  /** Whether its work should give way to requests. It then gives way to all else on the machine too. */
  readonly givesWay?: boolean;
  /** For scanning logs and for Monte Carlo. By default, one for each core. */
  readonly helpers?: number | undefined;
}

export type Call = { name: string; input: unknown };
export type Report =
  { progress: Progress } | { output: unknown } | { refused: Message } | { fault: Error; code: unknown };
