import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LongCommand, motorlife } from './command.ts';
import type { TestServer } from './server.ts';

/** The errors after which a bench is told to run `push` again. */
const OUTAGE = /\[(server_unreachable|database_unavailable|bucket_unavailable)\]/;
const DATASET_NAME = 'Pushed';

interface Printed {
  readonly files: { added: number; unchanged: number };
  readonly result: { sample: { units: number }; scale: { estimate: number } };
}

/** An hourly log that is too hot in its last row. Its readings differ with `life`, so that none is taken for a copy. */
function simulatedLog(life: number): string {
  const rows = Array.from({ length: life }, (_, hour) => `${hour},${120 + ((hour * life + hour * hour) % 41)}\n`);
  return `hours,winding_temp_c\n${rows.join('')}${life},190\n`;
}

/** A simulated bench that sends its growing folder of logs with the real `push`. */
export class TestBench extends LongCommand {
  /** How many pushes have succeeded, each with one more log, and how many tries an outage cut short. */
  readonly counts = { pushed: 0, cutShort: 0 };
  private readonly folder = mkdtempSync(join(tmpdir(), 'motorlife-bench-'));
  private totalHours = 0;

  constructor(private readonly design: string) {
    super();
  }

  /**
   * Logs one more motor, and pushes and analyses the folder until that succeeds. It throws on any error but an outage,
   * and unless each log counts once.
   * @param nextServer gives the server for each try
   */
  async pushAnother(nextServer: () => TestServer | Promise<TestServer>): Promise<void> {
    const logs = this.counts.pushed + 1;
    const life = 100 + logs;
    writeFileSync(join(this.folder, `P${logs}.csv`), simulatedLog(life));
    this.totalHours += life;
    const cutShortBefore = this.counts.cutShort;
    const { files, result } = await this.pushUntilAnswered(nextServer);
    // A try that was cut short may have imported the new log.
    const mayBeAdded = this.counts.cutShort > cutShortBefore ? [0, 1] : [1];
    const isTallied = mayBeAdded.includes(files.added) && files.added + files.unchanged === logs;
    // With a shape of 1, the scale is the mean life.
    const isFitted = result.sample.units === logs && Math.round(logs * result.scale.estimate) === this.totalHours;
    if (!isTallied || !isFitted) {
      const found = JSON.stringify({ files, sample: result.sample, scale: result.scale.estimate });
      throw new Error(`A push of ${logs} logs, with ${this.totalHours} hours in all, gave ${found}`);
    }
    this.counts.pushed = logs;
  }

  /** How many of its files a server holds. */
  async importsOn(server: TestServer): Promise<number> {
    const { dataset } = await server.ask<{ dataset: { imports: { totalCount: number } } }>(
      `{ design(name: "${this.design}") { dataset(name: "${DATASET_NAME}") { imports { totalCount } } } }`,
    );
    return dataset.imports.totalCount;
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async pushUntilAnswered(nextServer: () => TestServer | Promise<TestServer>): Promise<Printed> {
    const place = ['--design', this.design, '--dataset', DATASET_NAME, '--create'];
    const args = ['push', '--input', this.folder, ...place, '--wait', '--shape', '1', '--json'];
    while (true) {
      const { url, token } = await nextServer();
      this.process = motorlife(args, { MOTORLIFE_SERVER: url, MOTORLIFE_TOKEN: token });
      const { exit, stdout, stderr } = await this.process.ended;
      if (exit === 0) return JSON.parse(stdout) as Printed;
      if (!OUTAGE.test(stderr)) throw new Error(`A push gave exit ${exit}: ${stderr}`);
      this.counts.cutShort++;
    }
  }
}
