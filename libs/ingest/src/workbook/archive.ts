import { crc32 } from 'node:zlib';
import { refusal } from '@motorlife/messages';
import type { InputError } from '@motorlife/messages';
import yauzl from 'yauzl';
import type { Entry, ZipFile } from 'yauzl';
import { LIMITS } from '../limits.ts';
import { xmlReader } from './xml.ts';
import type { XmlHandlers } from './xml.ts';

const damaged = (file: string): InputError => refusal('damaged_file', { file, format: 'xlsx' });

/** The XML parts of a workbook's zip. Their names have no letter case (ECMA-376 part 2). */
export class Archive {
  private constructor(
    private readonly file: string,
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  static async open(file: string, bytes: Buffer): Promise<Archive> {
    const entries = new Map<string, Entry>();
    let zip: ZipFile;
    try {
      zip = await yauzl.fromBufferPromise(bytes);
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    } catch {
      throw damaged(file);
    }
    // yauzl holds each part to its declared size, so a false size cannot get round the limit.
    const unpacked = [...entries.values()].reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
    if (unpacked > LIMITS.workbookBytes) {
      throw refusal('workbook_too_large', { file, limit_mb: LIMITS.workbookBytes / 2 ** 20 });
    }
    return new Archive(file, zip, entries);
  }

  has(part: string): boolean {
    return this.entries.has(part.toLowerCase());
  }

  /** Streams a part through the handlers. One that is missing, breaks off or fails its checksum is refused. */
  async walk(part: string, handlers: XmlHandlers): Promise<void> {
    const reader = xmlReader(handlers, () => this.damaged());
    for await (const piece of this.unpack(part)) reader.write(piece);
    reader.end();
  }

  damaged(): InputError {
    return damaged(this.file);
  }

  private async *unpack(part: string): AsyncGenerator<Buffer> {
    const entry = this.entries.get(part.toLowerCase());
    if (entry === undefined) throw this.damaged();
    let checksum = 0;
    try {
      for await (const piece of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(piece, checksum);
        yield piece;
      }
    } catch {
      throw this.damaged();
    }
    if (checksum !== entry.crc32) throw this.damaged();
  }
}
