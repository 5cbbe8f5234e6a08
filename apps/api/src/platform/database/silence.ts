import type { Socket } from 'node:net';
import pg from 'pg';
import { repeatDuring } from '../process/repeat.ts';
import type { Connection } from './driver.ts';

const LOOK_EVERY_MS = 2000;
const LONGEST_SILENCE_MS = 8000;

/** A backend that waits for its client, while the client waits for it, has been cut off. */
const AT_WORK = "select from pg_stat_activity where pid = $1 and wait_event_type is distinct from 'Client'";

export interface Session {
  readonly socket: Socket;
  /** The process that serves it on PostgreSQL's machine. */
  readonly backendPid: number;
}

/**
 * A long statement is as quiet as a server that is frozen or cut off, so no time-out can tell them apart. While an answer
 * is awaited, this asks on another connection whether the statement is being worked on, and ends the session if not.
 * @param probe asks on that other connection, and soon gives up
 * @param onSilentServer is called if the probe gets no answer either
 */
export function silenceGuard(probe: Connection['query'], onSilentServer: () => void) {
  async function look(backendPid: number): Promise<'at work' | 'cut off' | 'silent server'> {
    try {
      const rows = await probe(AT_WORK, [backendPid]);
      return rows.length > 0 ? 'at work' : 'cut off';
    } catch (error) {
      // A server that refuses the question, as when it has too many connections, is alive.
      return error instanceof pg.DatabaseError ? 'at work' : 'silent server';
    }
  }

  return function guarded<T>({ socket, backendPid }: Session, answer: Promise<T>): Promise<T> {
    let lastSign = { at: performance.now(), bytesRead: socket.bytesRead };
    let doubts = 0;
    async function endIfSilent(answered: AbortSignal): Promise<void> {
      const state = await look(backendPid);
      if (state === 'at work' || socket.bytesRead > lastSign.bytesRead) {
        lastSign = { at: performance.now(), bytesRead: socket.bytesRead };
        doubts = 0;
        return;
      }
      // One doubt is not enough, since it may be this process that was suspended.
      doubts++;
      if (answered.aborted || doubts < 2 || performance.now() - lastSign.at < LONGEST_SILENCE_MS) return;
      if (state === 'silent server') onSilentServer();
      socket.destroy(new Error('PostgreSQL does not answer'));
    }
    return repeatDuring(LOOK_EVERY_MS, endIfSilent, () => answer);
  };
}
