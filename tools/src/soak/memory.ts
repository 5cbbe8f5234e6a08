import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Loaded into each process. Each second, its main thread collects its garbage and notes what is left. */
const PROBE = `if (require('node:worker_threads').isMainThread) {
  require('node:v8').setFlagsFromString('--expose-gc');
  const collect = require('node:vm').runInNewContext('gc');
  setInterval(() => {
    collect();
    const { heapUsed, external, rss } = process.memoryUsage();
    const line = JSON.stringify({ at: Date.now(), kept: (heapUsed + external) / 1e6, resident: rss / 1e6 });
    require('node:fs').appendFileSync(require('node:path').join(__dirname, String(process.pid)), line + '\\n');
  }, 1000).unref();
}`;

/** In MB. `resident` takes in the compute threads, and memory that is free but not given back. */
export type Memory = Record<'kept' | 'resident', number>;

export class MemoryProbe {
  private readonly folder = mkdtempSync(join(tmpdir(), 'motorlife-soak-'));
  readonly environment = { NODE_OPTIONS: `--require ${JSON.stringify(join(this.folder, 'probe.cjs'))}` };

  constructor() {
    writeFileSync(join(this.folder, 'probe.cjs'), PROBE);
  }

  /** The least that a process held between two times. A leak raises that floor, and a passing upload does not. */
  floorOf(pid: number, from: number, to: number): Memory {
    const path = join(this.folder, String(pid));
    const samples = (existsSync(path) ? readFileSync(path, 'utf8') : '')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line) as Memory & { at: number })
      .filter(({ at }) => at >= from && at <= to);
    if (samples.length === 0) throw new Error(`Process ${pid} noted no memory`);
    const least = (name: keyof Memory) => Math.min(...samples.map((sample) => sample[name]));
    return { kept: least('kept'), resident: least('resident') };
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
