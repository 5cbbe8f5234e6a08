import { randomBytes } from 'node:crypto';
import { InputError, message } from '@motorlife/messages';
import type { Code, Message, ParamsOf } from '@motorlife/messages';
import { log } from '../process/log.ts';
import { causeOf, outageOf, reasonOf } from './outage.ts';
import type { Outage } from './outage.ts';

/** A refusal that names the argument at fault, such as `records.3.time`. */
export class FieldError extends InputError {
  readonly field: string;

  constructor(field: string, detail: Message) {
    super(detail);
    this.field = field;
  }
}

export const refusalOf = <C extends Code>(field: string, code: C, params: ParamsOf<C>): FieldError =>
  new FieldError(field, message(code, params));

/** By the system's code, or by PostgreSQL's. */
export const isDiskFull = (error: unknown): boolean =>
  ['ENOSPC', 'EDQUOT', '53100'].includes(Object(causeOf(error)).code);

const OUTAGE_LINE_EVERY_MS = 10_000;
const nextOutageLine = new Map<Outage, number>();

/** How often this process has met each kind of fault. */
export const faultCounts = {
  server_fault: 0,
  disk_full: 0,
  stored_file_damaged: 0,
  database_unavailable: 0,
  bucket_unavailable: 0,
};

/** Every request and every look for work meets the same outage, so few are logged. */
function noteOutage(code: Outage, cause: unknown): Message {
  faultCounts[code]++;
  if (performance.now() >= (nextOutageLine.get(code) ?? 0)) {
    nextOutageLine.set(code, performance.now() + OUTAGE_LINE_EVERY_MS);
    log.error({ code, reason: reasonOf(cause) }, 'outage');
  }
  return message(code, {});
}

/** Of all refusals, only this one is for whoever runs the server to mend. */
function noteRefusal(why: Message): Message {
  if (why.code !== 'stored_file_damaged') return why;
  faultCounts[why.code]++;
  log.error({ code: why.code, file_id: why.params.id }, 'fault');
  return why;
}

/** What a client may be told of an error. A fault of ours goes to the log, and the client gets only its reference. */
export function explain(error: unknown): Message {
  if (error instanceof InputError) return noteRefusal(error.detail);
  const [cause, outage] = [causeOf(error), outageOf(error)];
  if (outage) return noteOutage(outage, cause);
  const reference = randomBytes(4).toString('hex');
  const code = isDiskFull(error) ? 'disk_full' : 'server_fault';
  faultCounts[code]++;
  log.error({ code, reference, stack: cause instanceof Error ? cause.stack : String(cause) }, 'fault');
  return code === 'disk_full' ? message(code, {}) : message(code, { reference });
}
