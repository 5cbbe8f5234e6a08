import { randomBytes } from 'node:crypto';
import { InputError, message, type Code, type Message, type ParamsOf } from '@motorlife/messages';
import { isOutOfMemory } from '@motorlife/runner';
import { log } from '../process/log.ts';
import { causeOf, outageOf, reasonOf, type Outage } from './outage.ts';

/** A refusal that names the argument at fault, such as `records.3.time`. */
export class FieldError extends InputError {
  constructor(
    readonly field: string,
    detail: Message,
  ) {
    super(detail);
  }
}

export const refusalOf = <C extends Code>(field: string, code: C, params: ParamsOf<C>): FieldError =>
  new FieldError(field, message(code, params));

/** Knows the system's codes for a full disk, and PostgreSQL's. */
export const isDiskFull = (error: unknown): boolean =>
  ['ENOSPC', 'EDQUOT', '53100'].includes(Object(causeOf(error)).code);

const OUTAGE_LINE_EVERY_MS = 10_000;
const nextOutageLine = new Map<Outage, number>();

/** How often this process has met each kind of fault. */
export const faultCounts = {
  server_fault: 0,
  disk_full: 0,
  server_out_of_memory: 0,
  stored_file_damaged: 0,
  database_unavailable: 0,
  bucket_unavailable: 0,
};

/** Counts an outage. Every request meets the same one, so it is logged only now and then. */
function noteOutage(code: Outage, cause: unknown): Message {
  faultCounts[code]++;
  if (performance.now() >= (nextOutageLine.get(code) ?? 0)) {
    nextOutageLine.set(code, performance.now() + OUTAGE_LINE_EVERY_MS);
    log.error({ code, reason: reasonOf(cause) }, 'outage');
  }
  return message(code, {});
}

/** A damaged file is the only refusal that the server's operator must mend, so it alone is counted and logged. */
function noteRefusal(detail: Message): Message {
  if (detail.code !== 'stored_file_damaged') return detail;
  faultCounts[detail.code]++;
  log.error({ code: detail.code, file_id: detail.params.id }, 'fault');
  return detail;
}

function faultCodeOf(cause: unknown) {
  if (isDiskFull(cause)) return 'disk_full';
  return isOutOfMemory(cause) ? 'server_out_of_memory' : 'server_fault';
}

/** What a client may be told of an error. A fault of ours goes to the log, and the client gets only its reference. */
export function explain(error: unknown): Message {
  if (error instanceof InputError) return noteRefusal(error.detail);
  const cause = causeOf(error);
  const outage = outageOf(error);
  if (outage) return noteOutage(outage, cause);
  const reference = randomBytes(4).toString('hex');
  const code = faultCodeOf(cause);
  faultCounts[code]++;
  log.error({ code, reference, stack: cause instanceof Error ? cause.stack : String(cause) }, 'fault');
  return code === 'server_fault' ? message(code, { reference }) : message(code, {});
}
