import { isNativeError } from 'node:util/types';
import { refusal } from '@motorlife/messages';

export async function* gunzip(file: string, pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const [{ pipeline }, { createGunzip }] = await Promise.all([import('node:stream'), import('node:zlib')]);
  async function* copies(): AsyncGenerator<Buffer> {
    // The stream queues pieces, while their source reuses its buffer.
    for await (const piece of pieces) yield Buffer.from(piece);
  }
  try {
    // An error anywhere in the pipeline is thrown by the iteration of its last stream.
    yield* pipeline(copies(), createGunzip({ chunkSize: 256 * 1024 }), () => undefined) as AsyncIterable<Buffer>;
  } catch (error) {
    const fromZlib = isNativeError(error) && 'code' in error && String(error.code).startsWith('Z_');
    throw fromZlib ? refusal('damaged_file', { file, format: 'gzip' }) : error;
  }
}
