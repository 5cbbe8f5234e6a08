import { crc32 } from 'node:zlib';
import { refusal, type InputError } from '@motorlife/messages';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { firstBytes, type Source } from '../../reader/source.ts';
import { LIMITS } from '../../rows/limits.ts';
import { sum } from '../../values/lists.ts';
import { xmlReader, type XmlHandlers } from './xml.ts';

const damaged = (file: string): InputError => refusal('damaged_file', { file, format: 'xlsx' });

export function checkWorkbookSize(file: string, bytes: number): void {
  if (bytes <= LIMITS.workbookBytes) return;
  throw refusal('workbook_too_large', { file, limit_mb: LIMITS.workbookBytes / 2 ** 20 });
}

/** The XML parts of a workbook's zip. Their names have no letter case (ECMA-376 part 2). */
export class Archive {
  private constructor(
    readonly file: string,
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  static async open(source: Source): Promise<Archive> {
    const file = source.name;
    checkWorkbookSize(file, source.size);
    const bytes = await firstBytes(source.open(), Infinity);
    const entries = new Map<string, Entry>();
    let zip: ZipFile;
    try {
      zip = await yauzl.fromBufferPromise(bytes);
      for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    } catch {
      throw damaged(file);
    }
    // yauzl holds each part to its declared size, so a false size cannot get round the limit.
    checkWorkbookSize(file, sum([...entries.values()].map((entry) => entry.uncompressedSize)));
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

  /** yauzl leaves the checksum to its caller. */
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
