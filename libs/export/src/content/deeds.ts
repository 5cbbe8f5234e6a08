import type { Language } from '@motorlife/messages';
import { trailSubjectLabels } from '@motorlife/messages/labels';
import { amountIn } from './numbers.ts';

interface Actor {
  /** Null for the server itself. */
  readonly id: string | null;
  readonly name: string;
  readonly token: { readonly name: string } | null;
}

/** Who did something, and when. */
export interface Deed {
  readonly actor: Actor;
  /** ISO 8601, in UTC. */
  readonly at: string;
}

export interface RecordFields {
  readonly motorSerial: string | null;
  readonly count: number;
  readonly status: string;
  readonly start: number | null;
  readonly time: number;
}

export interface EventFields {
  readonly motorSerial: string;
  readonly event: 'failed' | 'removed' | 'running' | 'ignore';
  readonly time: number | null;
  readonly until: number | null;
  readonly channel: string | null;
}

/** The start of a sentence on what someone did. */
export function actorText({ id, name }: Actor, language: Language): string {
  const words = trailSubjectLabels[language];
  if (id === null) return words.server;
  return id === 'environment' ? words.adminToken : words.person(name);
}

/** What a record says, such as "motor M3’s failure at 500 h". */
export function recordPhrase(record: RecordFields, timeUnit: string, language: Language): string {
  const { motorSerial: serial, count, status, start, time } = record;
  const ages = { start: start === null ? null : amountIn(start, timeUnit), age: amountIn(time, timeUnit) };
  return trailSubjectLabels[language].life({ serial, count, hasFailed: status !== 'suspended', ...ages });
}

/** What an event says, such as "motor M3 as failed at 500 h". */
export function eventPhrase({ motorSerial, event, time, until, channel }: EventFields, language: Language): string {
  const words = trailSubjectLabels[language];
  const hours = (age: number | null) => (age === null ? null : amountIn(age, 'h'));
  return event === 'ignore'
    ? words.badSensor(motorSerial, channel, hours(time), hours(until))
    : words.ending(motorSerial, event, hours(time));
}
