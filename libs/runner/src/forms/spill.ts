import { mkdtemp, open, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { refusal } from '@motorlife/messages';
import { systemReason } from '../inputs/file-source.ts';

const MEMORY_BYTES = 16 * 1024 * 1024;

/** Numbers that are put aside, and read back by position. Past a few megabytes they go to a temporary file. */
export class Spill {
  /** How many numbers it holds. */
  length = 0;
  private readonly inMemory = new Map<number, Float64Array>();
  private disk: { readonly folder: string; readonly handle: FileHandle } | undefined;

  constructor(private readonly file: string) {}

  /** Keeps the array, which must not be changed afterwards. */
  async add(values: Float64Array): Promise<void> {
    const position = this.length;
    this.length += values.length;
    if (8 * this.length <= MEMORY_BYTES) {
      this.inMemory.set(position, values);
      return;
    }
    try {
      this.disk ??= await temporaryFile();
      await this.disk.handle.appendFile(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
    } catch (error) {
      throw refusal('no_room_to_sort', { file: this.file, folder: tmpdir(), reason: systemReason(error) });
    }
  }

  /** `length` numbers of the array that was added at `position`, from its `from`th on. */
  async read(position: number, from: number, length: number): Promise<Float64Array> {
    const kept = this.inMemory.get(position);
    if (kept) return kept.subarray(from, from + length);
    const notOnDisk = [...this.inMemory.values()].reduce((sum, values) => sum + values.length, 0);
    const values = new Float64Array(length);
    await this.disk!.handle.read(values, 0, values.byteLength, 8 * (position - notOnDisk + from));
    return values;
  }

  async close(): Promise<void> {
    if (this.disk === undefined) return;
    await this.disk.handle.close();
    await rm(this.disk.folder, { recursive: true, force: true });
  }
}

async function temporaryFile() {
  const folder = await mkdtemp(join(tmpdir(), 'motorlife-sort-'));
  const handle = await open(join(folder, 'samples'), 'a+');
  // Where an open file can be removed, nothing is left even if the process is killed.
  if (process.platform !== 'win32') await rm(folder, { recursive: true });
  return { folder, handle };
}
