import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const SAMPLE_MS = 2000;

/** Loaded into each thread of each process. It collects the thread's garbage, and notes what is left, in MB. */
const PROBE = `
  const { threadId } = require('node:worker_threads');
  const path = require('node:path').join(__dirname, process.pid + '-' + threadId);
  require('node:v8').setFlagsFromString('--expose-gc');
  const collect = require('node:vm').runInNewContext('gc');
  setInterval(() => {
    collect();
    const { heapUsed, external, rss } = process.memoryUsage();
    const sample = { at: Date.now(), heap: heapUsed / 1e6, buffers: external / 1e6, resident: rss / 1e6 };
    require('node:fs').appendFileSync(path, JSON.stringify(sample) + '\\n');
  }, ${SAMPLE_MS}).unref();`;

type Sample = Record<'at' | keyof Growth, number>;
export type Span = readonly [from: number, to: number];
export type Change = readonly [before: number, after: number];

export interface Growth {
  /** What is left after a collection, in the thread where it grew most. */
  readonly heap: Change;
  /** The same, of the memory outside the heap. A thread at work holds some tens of MB. */
  readonly buffers: Change;
  /** Of the whole process. It also rises with each thread that a pool starts, up to the pool's size. */
  readonly resident: Change;
}

/** The least of each span. A leak raises that floor, and a passing upload does not. Null if a span has no sample. */
function floorsOf(samples: readonly Sample[], name: keyof Growth, spans: readonly [Span, Span]): Change | null {
  const floorIn = ([from, to]: Span) =>
    Math.min(...samples.filter(({ at }) => at >= from && at <= to).map((sample) => sample[name]));
  const floors = [floorIn(spans[0]), floorIn(spans[1])] as const;
  return floors.every(Number.isFinite) ? floors : null;
}

export class MemoryProbe {
  private readonly folder = mkdtempSync(join(tmpdir(), 'motorlife-soak-'));
  readonly environment = { NODE_OPTIONS: `--require ${JSON.stringify(join(this.folder, 'probe.cjs'))}` };

  constructor() {
    writeFileSync(join(this.folder, 'probe.cjs'), PROBE);
  }

  growthOf(pid: number, spans: readonly [Span, Span]): Growth {
    const threads = readdirSync(this.folder)
      .filter((name) => name.startsWith(`${pid}-`))
      .map((name) => readFileSync(join(this.folder, name), 'utf8').split('\n').slice(0, -1))
      .map((lines) => lines.map((line) => JSON.parse(line) as Sample));
    function worst(name: keyof Growth, series: readonly Sample[][]): Change {
      const changes = series.map((samples) => floorsOf(samples, name, spans)).filter((change) => change !== null);
      if (changes.length === 0) throw new Error(`Process ${pid} noted no memory`);
      const rise = ([before, after]: Change) => after - before;
      return changes.sort((a, b) => rise(b) - rise(a))[0]!;
    }
    return {
      heap: worst('heap', threads),
      buffers: worst('buffers', threads),
      resident: worst('resident', [threads.flat()]),
    };
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
