import { finished } from 'node:stream/promises';
import { isNativeError } from 'node:util/types';
import { createGunzip } from 'node:zlib';
import { refusal } from '@motorlife/messages';

/** Deflate packs 1,000 to 1 at best, so this bounds what one step unpacks. */
const STEP_BYTES = 64 * 1024;

/** Unpacks gzip members that follow one another. Zlib stops at the first NUL after a member, and so does this. */
class Members {
  private readonly engine = createGunzip({ chunkSize: 256 * 1024 });
  private readonly unpacked: Buffer[] = [];
  private readonly done = finished(this.engine);

  constructor() {
    this.engine.on('data', (piece: Buffer) => this.unpacked.push(piece));
    // An error is thrown by the step in which it happens.
    this.done.catch(() => undefined);
  }

  /** Returns how many of the bytes it took. If that is fewer than all, padding follows. */
  async write(bytes: Uint8Array): Promise<number> {
    const before = this.engine.bytesWritten;
    await new Promise<void>((resolve, reject) => {
      this.engine.once('error', reject);
      this.engine.write(bytes, (error) => {
        this.engine.off('error', reject);
        if (error) reject(error);
        else resolve();
      });
    });
    return this.engine.bytesWritten - before;
  }

  async end(): Promise<void> {
    this.engine.end();
    await this.done;
  }

  take(): Buffer[] {
    return this.unpacked.splice(0);
  }

  close(): void {
    this.engine.destroy();
  }
}

/** Every member of a gzip file, also those after the NULs with which a logger or a tape fills its blocks. */
export async function* gunzip(file: string, pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let members: Members | undefined;
  try {
    for await (const piece of pieces) {
      for (let at = 0; at < piece.length;) {
        if (members === undefined && piece[at] === 0) {
          at++;
          continue;
        }
        members ??= new Members();
        const step = piece.subarray(at, at + STEP_BYTES);
        const taken = await members.write(step);
        at += taken;
        const isAtPadding = taken < step.length;
        if (isAtPadding) await members.end();
        yield* members.take();
        if (isAtPadding) members = undefined;
      }
    }
    await members?.end();
    yield* members?.take() ?? [];
  } catch (error) {
    const fromZlib = isNativeError(error) && 'code' in error && String(error.code).startsWith('Z_');
    throw fromZlib ? refusal('damaged_file', { file, format: 'gzip' }) : error;
  } finally {
    members?.close();
  }
}
