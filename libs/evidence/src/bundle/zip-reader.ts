import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { refusal } from '@motorlife/messages';
import yauzl from 'yauzl';
import type { Entry, ZipFile } from 'yauzl';

/** A zip file whose members are read where they are, so that none is ever written to the disk. */
export class ZipReader {
  private constructor(
    private readonly zip: ZipFile,
    private readonly members: ReadonlyMap<string, Entry>,
    /** Names that stand twice. An unpacking program may take another of the two than we do. */
    readonly repeated: readonly string[],
  ) {}

  static async open(file: string): Promise<ZipReader> {
    try {
      const zip = await yauzl.openPromise(file, { autoClose: false });
      const [members, repeated] = [new Map<string, Entry>(), [] as string[]];
      for await (const entry of zip.eachEntry()) {
        if (members.has(entry.fileName)) repeated.push(entry.fileName);
        if (!entry.fileName.endsWith('/')) members.set(entry.fileName, entry);
      }
      return new ZipReader(zip, members, repeated);
    } catch {
      throw refusal('not_evidence', { file });
    }
  }

  get names(): string[] {
    return [...this.members.keys()];
  }

  sizeOf(name: string): number | undefined {
    return this.members.get(name)?.uncompressedSize;
  }

  async read(name: string): Promise<Readable> {
    return this.zip.openReadStreamPromise(this.members.get(name)!);
  }

  /** Undefined if it is missing or damaged, or no JSON. */
  async json(name: string): Promise<unknown> {
    try {
      return JSON.parse(String(await buffer(await this.read(name))));
    } catch {
      return undefined;
    }
  }

  close(): void {
    this.zip.close();
  }
}
