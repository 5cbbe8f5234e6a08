import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { TestBucket } from './bucket.ts';
import { Cluster } from './cluster.ts';
import type { Environment, LongCommand } from './command.ts';
import { freePort } from './ports.ts';
import { TestServer } from './server.ts';
import { until } from './until.ts';
import { TestWorker } from './worker.ts';

export type LogLine = { readonly event: string } & Readonly<Record<string, unknown>>;

/** The whole lines that a process has logged so far. It throws if one is not JSON. */
export const logOf = ({ process }: LongCommand): LogLine[] =>
  (process?.output.stderr ?? '')
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line) as LogLine);

/** Servers and workers that share a PostgreSQL and a bucket or a folder, as they would on several machines. */
export class Fleet {
  readonly cluster = new Cluster();
  readonly bucket: TestBucket | null;
  readonly folder = mkdtempSync(join(tmpdir(), 'motorlife-shared-'));
  readonly token = randomBytes(16).toString('hex');
  isStopped = false;
  private readonly servers: TestServer[] = [];
  private readonly workers: TestWorker[] = [];

  constructor(
    files: 'bucket' | 'folder',
    private readonly settings: Environment = {},
  ) {
    this.bucket = files === 'bucket' ? new TestBucket() : null;
  }

  get environment(): Environment {
    const basics = { DATABASE_URL: this.cluster.url, MOTORLIFE_ADMIN_TOKEN: this.token, MOTORLIFE_LOG_LEVEL: 'info' };
    return { ...basics, ...this.bucket?.environment, ...this.settings };
  }

  /** Starts PostgreSQL and the bucket. */
  async start(): Promise<this> {
    await Promise.all([this.bucket?.start(), this.cluster.start()]);
    return this;
  }

  /** Starts a server that has no worker, and that keeps its address when it is started again. */
  async server(variables: Environment = {}): Promise<TestServer> {
    const port = await freePort();
    const flags = ['--no-worker', '--data', this.folder, '--port', String(port)];
    const server = new TestServer({ ...this.environment, ...variables }, flags);
    this.servers.push(server);
    return server.start();
  }

  worker(flags: readonly string[] = [], variables: Environment = {}): Promise<TestWorker> {
    const worker = new TestWorker({ ...this.environment, ...variables }, ['--data', this.folder, ...flags]);
    this.workers.push(worker);
    return worker.start();
  }

  rows<T>(text: string, values: unknown[] = []): Promise<T[]> {
    return this.cluster.rows(text, values);
  }

  /**
   * Holds back the statements that need a table, and so brings a job to a halt at a known point.
   * `waiters` resolves once `count` statements wait.
   */
  async lockTable(table: string, mode: 'share' | 'access exclusive') {
    const client = new pg.Client(this.cluster.url).on('error', () => undefined);
    await client.connect();
    await client.query(`begin; lock table ${table} in ${mode} mode`);
    const waiting = `select from pg_locks where not granted and relation = '${table}'::regclass`;
    return {
      waiters: (count = 1) =>
        until(`a wait for ${table}`, async () => (await client.query(waiting)).rows.length >= count),
      release: () => client.end(),
    };
  }

  async stopWorkers(): Promise<void> {
    const workers = this.workers.splice(0);
    await Promise.all(workers.map((worker) => worker.kill()));
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all([this.stopWorkers(), ...this.servers.map((server) => server.remove()), this.bucket?.stop()]);
    this.cluster.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
