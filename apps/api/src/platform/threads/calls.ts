import type { MessagePort } from 'node:worker_threads';
import type { Message } from '@motorlife/messages';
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

export interface Call {
  readonly name: string;
  readonly input: unknown;
  /** Where the task reports its progress. */
  readonly progress: MessagePort;
}

/** How a task ended. An error that is thrown from one thread to another loses its class and its fields. */
export type Reply =
  | { readonly outcome: 'done'; readonly output: unknown }
  | { readonly outcome: 'refused'; readonly refusal: Message }
  | { readonly outcome: 'fault'; readonly error: Error; readonly code: unknown };
