import { createReadStream, existsSync, lstatSync, readlinkSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, sep } from 'node:path';
import { isNativeError } from 'node:util/types';
import type { Source } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';

const PIECE_BYTES = 1024 * 1024;
const START_BYTES = 1024;

export const slashed = (path: string): string => path.split(sep).join('/');

/** The system's reason, such as EACCES, for an error of the file system. Any other error is thrown on. */
export function systemReason(error: unknown): string {
  if (isNativeError(error) && 'syscall' in error && 'code' in error) return String(error.code);
  throw error;
}

/** The link that leads nowhere, if that is why a path is missing. It may be one of the path's folders. */
function brokenLinkIn(path: string): { link: string; target: string } | undefined {
  const folder = dirname(path);
  if (!existsSync(folder)) return folder === path ? undefined : brokenLinkIn(folder);
  return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
    ? { link: path, target: readlinkSync(path) }
    : undefined;
}

export function readRefusal(file: string, error: unknown): Error {
  const reason = systemReason(error);
  if (reason === 'ENOENT') return refusal('file_not_found', { file, ...brokenLinkIn(file) });
  return reason === 'ENOTDIR' ? refusal('file_not_found', { file }) : refusal('file_unreadable', { file, reason });
}

/** The first kilobyte of a file, as text. */
export async function startOfFile(path: string): Promise<string> {
  try {
    const pieces = await createReadStream(path, { end: START_BYTES }).toArray();
    return Buffer.concat(pieces as Buffer[]).toString();
  } catch (error) {
    throw readRefusal(path, error);
  }
}

/** The first `size` bytes of a file. A log that the bench is still writing thus stays the same for a whole run. */
export function fileSource(path: string, name: string, size: number): Source {
  async function* pieces(): AsyncGenerator<Uint8Array> {
    const file = await open(path);
    const buffers = [0, 1].map(() => Buffer.allocUnsafeSlow(Math.min(PIECE_BYTES, size)));
    const read = (position: number, turn: number) =>
      file.read(buffers[turn % 2]!, 0, Math.min(PIECE_BYTES, size - position), position);
    // One piece is read while the last is being used.
    let ahead = read(0, 0);
    try {
      let position = 0;
      for (let turn = 1; position < size; turn++) {
        const { buffer, bytesRead } = await ahead;
        if (bytesRead === 0) throw refusal('file_changed', { file: name });
        position += bytesRead;
        ahead = read(position, turn);
        // Until it is awaited, a failure would count as unhandled.
        ahead.catch(() => undefined);
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      await ahead.catch(() => undefined);
      await file.close();
    }
  }
  return {
    name,
    size,
    async *open() {
      try {
        yield* pieces();
      } catch (error) {
        throw readRefusal(path, error);
      }
    },
  };
}
