import { AsyncLocalStorage } from 'node:async_hooks';
import { pino } from 'pino';

type Subject = { readonly request_id: string } | { readonly job_id: string } | Readonly<Record<string, never>>;
const subject = new AsyncLocalStorage<Subject>();

/** JSON lines on standard error. Never give it a header, a query string, a body or an outer error: they hold secrets. */
export const log = pino(
  {
    level: 'warn',
    messageKey: 'event',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ ...subject.getStore() }),
  },
  process.stderr,
);

/** Each line that `work` logs, now or later, names this request or job. */
export const loggingAbout = <T>(about: Subject, work: () => T): T => subject.run(about, work);

export function startLog(level: string = process.stderr.isTTY ? 'warn' : 'info'): void {
  log.level = level;
  // Node would print these as plain text, among the lines of JSON. A library's use of an old API is no operator's concern.
  process.removeAllListeners('warning');
  process.on('warning', ({ name, message }) =>
    log[name === 'DeprecationWarning' ? 'info' : 'warn']({ warning: name, reason: message }, 'node_warning'),
  );
  // A full disk or a closed pipe under the log must not end the server.
  process.stderr.on('error', () => undefined);
}
