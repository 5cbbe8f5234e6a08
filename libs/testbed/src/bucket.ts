import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { AwsClient } from 'aws4fetch';
import { freePort } from './ports.ts';
import { findProgram } from './programs.ts';
import { until } from './until.ts';

export const SEAWEEDFS = findProgram(
  ['weed', 'weed.exe'],
  [join(homedir(), '.cache', 'motorlife', 'seaweedfs', 'bin')],
);
export const HOW_TO_GET_SEAWEEDFS = 'run "bash .ci/seaweedfs", or put SeaweedFS\'s "weed" on the PATH';

/** Each part of SeaweedFS also listens this far above its port. */
const GRPC_OFFSET = 10_000;

/** The master holds no file, and takes 15 s to allow writes. The server runs the other parts, and starts in 3 s. */
type Process = 'master' | 'server';

/** A SeaweedFS of our own, on loopback and without telemetry, with one bucket and one access key. */
export class TestBucket {
  readonly settings = {
    endpoint: '',
    bucket: 'motorlife',
    region: 'us-east-1',
    accessKeyId: 'motorlife',
    secretAccessKey: randomBytes(20).toString('hex'),
  };
  private readonly folder = mkdtempSync(join(tmpdir(), 'motorlife-bucket-'));
  private readonly ports = new Map<string, number>();
  private lastOutput = '';
  private readonly running = new Map<Process, ChildProcess>();

  get environment(): Record<string, string> {
    const { endpoint, bucket, accessKeyId, secretAccessKey } = this.settings;
    return {
      MOTORLIFE_S3_ENDPOINT: endpoint,
      MOTORLIFE_S3_BUCKET: bucket,
      MOTORLIFE_S3_ACCESS_KEY_ID: accessKeyId,
      MOTORLIFE_S3_SECRET_ACCESS_KEY: secretAccessKey,
    };
  }

  /** @param path what follows the bucket's name */
  request(path: string, init: RequestInit = {}): Promise<Response> {
    const { endpoint, bucket, ...credentials } = this.settings;
    return new AwsClient({ ...credentials, service: 's3', retries: 0 }).fetch(`${endpoint}/${bucket}${path}`, init);
  }

  /** Starts the processes that are not running. A start after `halt` has the same files at the same address. */
  async start(): Promise<this> {
    await this.launch();
    await this.writable();
    return this;
  }

  /** The first half of `start`, after which requests are answered, but writes may wait. */
  async launch(): Promise<void> {
    const isFirst = this.ports.size === 0;
    if (isFirst) await this.configure();
    const { master, volume, filer, s3 } = Object.fromEntries(this.ports);
    this.run('master', `-port=${master} -mdir=. -telemetry=false -volumeSizeLimitMB=1024 -electionTimeout=200ms`);
    this.run(
      'server',
      `-dir=. -master=false -master.telemetry=false -master.peers=127.0.0.1:${master}
      -volume.port=${volume} -volume.max=50 -volume.minFreeSpace=100MiB -filer.port=${filer} -filer.localSocket=filer.sock
      -s3 -s3.port=${s3} -s3.config=keys.json -s3.iam=false -s3.port.iceberg=0 -s3.localSocket=s3.sock`,
    );
    await this.untilAccepted('the bucket', '', { method: isFirst ? 'PUT' : 'HEAD' });
  }

  /** The second half of `start`. It waits for two writes, because an empty master lets one through at once. */
  async writable(): Promise<void> {
    for (const body of ['one', 'two'])
      await this.untilAccepted('a write to the bucket', '/ready', { method: 'PUT', body });
  }

  /** Kills processes, as if their machines had crashed. */
  async halt(processes: readonly Process[] = ['server']): Promise<void> {
    for (const name of processes) {
      const child = this.running.get(name);
      this.running.delete(name);
      const wasRunning = child?.kill('SIGKILL');
      if (child && wasRunning) await once(child, 'close');
    }
  }

  async stop(): Promise<void> {
    await this.halt(['server', 'master']);
    // SeaweedFS has no flag that would put these sockets in its own folder.
    for (const [part, port] of this.ports)
      rmSync(join(tmpdir(), `seaweedfs-${part}-grpc-${port + GRPC_OFFSET}.sock`), { force: true });
    rmSync(this.folder, { recursive: true, force: true });
  }

  private run(name: Process, flags: string): void {
    if (!SEAWEEDFS) throw new Error(`This needs SeaweedFS: ${HOW_TO_GET_SEAWEEDFS}`);
    if (this.running.has(name)) return;
    const args = ['-logtostderr', name, '-ip=127.0.0.1', '-ip.bind=127.0.0.1', ...flags.split(/\s+/)];
    const child = spawn(SEAWEEDFS, args, { cwd: this.folder, stdio: ['ignore', 'ignore', 'pipe'] });
    child.stderr.on('data', (text) => {
      this.lastOutput = (this.lastOutput + text).slice(-2000);
    });
    this.running.set(name, child);
  }

  private async untilAccepted(what: string, path: string, init: RequestInit): Promise<void> {
    await until(what, async () => {
      const hasEnded = [...this.running.values()].some(({ exitCode }) => exitCode !== null);
      if (hasEnded) throw new Error(`SeaweedFS ended: ${this.lastOutput}`);
      const response = await this.request(path, { ...init, signal: AbortSignal.timeout(1000) }).catch(() => null);
      // A try that timed out may have made the bucket.
      return response?.ok || response?.status === 409;
    });
  }

  private async configure(): Promise<void> {
    for (const part of ['master', 'volume', 'filer', 's3']) this.ports.set(part, await freePort(GRPC_OFFSET));
    this.settings.endpoint = `http://127.0.0.1:${this.ports.get('s3')}`;
    const credentials = [{ accessKey: this.settings.accessKeyId, secretKey: this.settings.secretAccessKey }];
    const identities = [{ name: 'motorlife', credentials, actions: ['Admin', 'Read', 'Write', 'List'] }];
    writeFileSync(join(this.folder, 'keys.json'), JSON.stringify({ identities }));
  }
}
