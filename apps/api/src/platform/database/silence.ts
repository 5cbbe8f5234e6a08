import type { Socket } from 'node:net';
import pg from 'pg';
import { repeatDuring } from '../process/repeat.ts';
import type { Connection } from './driver.ts';

const LOOK_EVERY_MS = 2000;
const LONGEST_SILENCE_MS = 8000;
/** Neither PostgreSQL nor a socket shows how much of a statement has arrived, so it gets the time of the slowest link. */
const SLOWEST_BYTES_PER_MS = 10;

const BACKEND = "select wait_event_type = 'Client' from pg_stat_activity where pid = $1";

export interface Session {
  readonly socket: Socket;
  /** The process that serves it on PostgreSQL's machine. */
  readonly backendPid: number;
  /** How many of the bytes that were written to the socket belong to statements that have been answered. */
  answeredBytes: number;
}

type BackendState = 'at work' | 'waits for its client' | 'gone' | 'silent server';

/**
 * A long statement is as quiet as a server that is frozen or cut off, so no time-out can tell them apart. While an answer
 * is awaited, this asks on another connection whether the statement is being worked on, and ends the session if not.
 */
export class SilenceGuard {
  /** The backends whose answers are awaited. */
  readonly awaitedPids = new Set<number>();

  /**
   * @param probe asks on that other connection, and soon gives up
   * @param onSilentServer is called if the probe gets no answer either
   */
  constructor(
    private readonly probe: Connection['query'],
    private readonly onSilentServer: () => void,
  ) {}

  async awaiting<T>(session: Session, answer: Promise<T>): Promise<T> {
    this.awaitedPids.add(session.backendPid);
    try {
      return await repeatDuring(LOOK_EVERY_MS, this.endIfSilent(session), () => answer);
    } finally {
      this.awaitedPids.delete(session.backendPid);
      session.answeredBytes = session.socket.bytesWritten;
    }
  }

  /** Makes the look that is repeated for one statement. */
  private endIfSilent({ socket, backendPid, answeredBytes }: Session) {
    const sentAt = performance.now();
    const mayBeOnItsWay = () =>
      (performance.now() - sentAt) * SLOWEST_BYTES_PER_MS < socket.bytesWritten - answeredBytes;
    let lastSign = { at: sentAt, bytesRead: socket.bytesRead };
    let doubts = 0;
    return async (answered: AbortSignal): Promise<void> => {
      const state = await this.stateOf(backendPid);
      const isSending = state === 'waits for its client' && mayBeOnItsWay();
      if (state === 'at work' || isSending || socket.bytesRead > lastSign.bytesRead) {
        lastSign = { at: performance.now(), bytesRead: socket.bytesRead };
        doubts = 0;
        return;
      }
      // One doubt is not enough, since it may be this process that was suspended.
      doubts++;
      if (answered.aborted || doubts < 2 || performance.now() - lastSign.at < LONGEST_SILENCE_MS) return;
      if (state === 'silent server') this.onSilentServer();
      socket.destroy(new Error('PostgreSQL does not answer'));
    };
  }

  private async stateOf(backendPid: number): Promise<BackendState> {
    try {
      const [backend] = (await this.probe(BACKEND, [backendPid], true)) as [waitsForClient: boolean | null][];
      if (!backend) return 'gone';
      return backend[0] ? 'waits for its client' : 'at work';
    } catch (error) {
      // A server that refuses the question, as when it has too many connections, is alive.
      return error instanceof pg.DatabaseError ? 'at work' : 'silent server';
    }
  }
}
