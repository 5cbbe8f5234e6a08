import { idOf, type ChangedRecord, type NewEvent } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import { headersNamed } from '@motorlife/runner';
import type { Writing } from '../../platform/audit/write.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, demand, optionalName } from '../../platform/errors/input-checks.ts';
import { changed } from '../../schema/changed.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { motorEvents } from '../../schema/records.ts';
import type { MotorEventInput } from './inputs.ts';

/** A slip in a name must not pass for "no event". `file` is null for events that were entered. */
export function checkEvents(
  events: readonly NewEvent[],
  logs: readonly ImportRow[],
  file: string | null,
  at = 'input',
): void {
  const headers = new Map<string, Set<string>>();
  for (const { log } of logs) {
    for (const motor of log?.motors ?? [])
      headers.set(motor, new Set([...(headers.get(motor) ?? []), ...log!.headers]));
  }
  for (const { motorSerial: motor, channel, line } of events) {
    const place = file === null ? null : { file, line: line! };
    if (!headers.has(motor)) {
      const motors = [...headers.keys()];
      throw place
        ? refusal('event_motor_unknown', { ...place, motor, motors })
        : refusalOf(`${at}.motorSerial`, 'motor_has_no_log', { motor });
    }
    const columns = [...headers.get(motor)!];
    if (channel === null || headersNamed(channel, columns).length > 0) continue;
    if (place) throw refusal('event_channel_unknown', { ...place, channel, columns });
    demand(false, `${at}.channel`, channel, columns.join(', '));
  }
}

export async function insertEvents(
  { sql }: Writing,
  datasetId: string,
  addedIn: number,
  events: readonly NewEvent[],
  reason: string | null,
) {
  const all = events.map((event, position) => ({ reason, ...event, datasetId, addedIn, position, validFrom: addedIn }));
  const entries: ChangedRecord[] = [];
  for (let from = 0; from < all.length; from += 1000) {
    const rows = await sql
      .insert(motorEvents)
      .values(all.slice(from, from + 1000))
      .returning();
    entries.push(...rows.map((row) => changed('motor_event', null, { ...row, id: idOf(row) })));
  }
  return entries;
}

export function checkedEvent(input: MotorEventInput, at: string): NewEvent {
  const time = input.time ?? null;
  const until = input.until ?? null;
  demand((time ?? 0) >= 0, `${at}.time`, time, '≥ 0 (h)');
  demand((until ?? Infinity) >= (time ?? 0), `${at}.until`, until, '≥ time');
  return {
    motorSerial: checkedName(input.motorSerial, `${at}.motorSerial`),
    event: input.event,
    time,
    until,
    channel: optionalName(input.channel, `${at}.channel`),
    mode: optionalName(input.mode, `${at}.mode`),
    line: null,
  };
}
