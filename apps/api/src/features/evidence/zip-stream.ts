import { Readable } from 'node:stream';
import { ZipFile } from 'yazl';

type Content = AsyncIterable<Buffer | string> | Iterable<Buffer | string>;
export type OpenMember = () => Content | Promise<Content>;

/** Streams a zip file. Each member is opened only when its turn comes, and an error in one breaks the stream off. */
export function zipStream(members: ReadonlyMap<string, OpenMember>, mtime: Date): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  const fail = (error: Error) => output.destroy(error);
  let current: Readable | undefined;
  zip.on('error', fail);
  output.once('close', () => current?.destroy());
  for (const [path, open] of members) {
    async function* pieces() {
      yield* await open();
    }
    zip.addReadStreamLazy(path, { mtime }, (give) => {
      current = Readable.from(pieces(), { objectMode: false }).on('error', fail);
      give(null, current);
    });
  }
  zip.end();
  return output;
}
