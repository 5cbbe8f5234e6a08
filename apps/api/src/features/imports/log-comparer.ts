import { compareLogs, LogSieve, openAlike } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';
import type { Compared, Growth, Likeness } from './likeness.ts';
import { differingKeys, FORMAT_KEYS, missesName } from './reading-settings.ts';
import { unlessUnreadable } from './tried.ts';

/** With this many fresh logs that open alike, sieving them reads less than comparing each pair does. */
const CROWD = 3;

const samplesIn = ({ outline }: Compared): number => outline?.spans.reduce((sum, { samples }) => sum + samples, 0) ?? 0;

export class LogComparer {
  private readonly logs: ReadonlyMap<Compared, Parameters<typeof compareLogs>[0]>;
  private readonly crowded: ReadonlySet<Compared>;
  private readonly sieve: LogSieve;

  constructor(
    fresh: readonly Compared[],
    imported: readonly Compared[],
    private readonly tools: Tools,
  ) {
    const all = [...imported, ...fresh].filter(({ kind }) => kind === 'log');
    const freshLogs = fresh.filter(({ kind }) => kind === 'log');
    const isCrowded = ({ outline }: Compared) =>
      freshLogs.filter((other) => openAlike(outline!, other.outline!)).length >= CROWD;
    this.logs = new Map(all.map((log) => [log, { source: tools.store.source(log.file), reading: log.reading }]));
    this.crowded = new Set(freshLogs.filter(isCrowded));
    this.sieve = new LogSieve(new Set(all.map(samplesIn)), tools.options);
  }

  async compare(fresh: Compared, other: Compared, bytes: Growth | null): Promise<Likeness | null> {
    if (bytes === null && !(other.outline && openAlike(fresh.outline!, other.outline))) return null;
    const lacksFolder = fresh.reading.motor_pattern === undefined && missesName(other.reading, fresh.file.name);
    const differences = differingKeys(fresh.reading, other.reading).filter(
      (key) => key !== 'motor_pattern' || !lacksFolder,
    );
    if (bytes !== null && differences.length === 0) return { rows: bytes };
    if (bytes === 'same') return { rows: bytes, isReadOtherwise: true };
    const found = await this.compareSamples(fresh, other);
    if (found === null && bytes !== null) return { rows: bytes, isReadOtherwise: true };
    if (found === null) return fresh.outline!.isVaried && other.outline!.isVaried ? { rows: 'shared' } : null;
    const isReadOtherwise = found.isRelabelled || differences.some((key) => !FORMAT_KEYS.includes(key));
    return { rows: found.rows, isReadOtherwise };
  }

  private async compareSamples(fresh: Compared, other: Compared) {
    const freshLog = this.logs.get(fresh)!;
    const otherLog = this.logs.get(other)!;
    if (this.crowded.has(fresh) && (await this.sieve.surelyDiffer(freshLog, otherLog))) return null;
    return unlessUnreadable(compareLogs(freshLog, otherLog, this.tools.options));
  }
}
