import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Source } from '@motorlife/ingest';
import { refusal } from '@motorlife/messages';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { sha256Of } from '../chain/sha256.ts';

/** A zip file whose members are read where they are, so that none is ever written to the disk. */
export class ZipReader {
  private constructor(
    private readonly zip: ZipFile,
    private readonly members: ReadonlyMap<string, Entry>,
    /** Names that occur twice. A program that unpacks the file may take the member that was not checked. */
    readonly repeated: readonly string[],
  ) {}

  static async open(file: string): Promise<ZipReader> {
    try {
      const zip = await yauzl.openPromise(file, { autoClose: false });
      const members = new Map<string, Entry>();
      const repeated: string[] = [];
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

  /** Undefined if the member is missing, damaged, or not JSON. */
  async json(name: string): Promise<unknown> {
    try {
      const bytes = await buffer(await this.read(name));
      return JSON.parse(String(bytes));
    } catch {
      return undefined;
    }
  }

  /** Undefined if the member is missing or damaged. */
  async hashOf(name: string): Promise<string | undefined> {
    try {
      return await sha256Of(await this.read(name));
    } catch {
      return undefined;
    }
  }

  source(name: string): Source {
    const read = () => this.read(name);
    async function* open() {
      yield* await read();
    }
    return { name, size: this.sizeOf(name)!, open };
  }

  close(): void {
    this.zip.close();
  }
}
