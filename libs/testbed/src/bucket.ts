import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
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

/** SeaweedFS has flags for its gRPC ports, but stalls unless each is this far above its HTTP port. */
const GRPC_OFFSET = 10_000;

/** A SeaweedFS of our own, on loopback and without telemetry, with one bucket that takes one key. */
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
  private child: ChildProcess | undefined;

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

  /** After `halt`, it has the same files at the same address. */
  async start(): Promise<this> {
    if (!SEAWEEDFS) throw new Error(`This needs SeaweedFS: ${HOW_TO_GET_SEAWEEDFS}`);
    const isFirst = this.ports.size === 0;
    if (isFirst) await this.configure();
    const flags = [
      ...['-dir=.', '-ip=127.0.0.1', '-ip.bind=127.0.0.1', '-master.telemetry=false'],
      ...[...this.ports].map(([part, port]) => `-${part}.port=${port}`),
      ...['-s3', '-s3.config=keys.json', '-s3.iam=false', '-s3.port.iceberg=0'],
      ...['-filer.localSocket=filer.sock', '-s3.localSocket=s3.sock'],
      ...['-master.volumeSizeLimitMB=1024', '-volume.max=50', '-volume.minFreeSpace=100MiB'],
      ...['-master.electionTimeout=200ms', '-master.heartbeatInterval=50ms'],
    ];
    const child = spawn(SEAWEEDFS, ['-logtostderr', 'server', ...flags], { cwd: this.folder, stdio: 'pipe' });
    let said = '';
    this.child = child;
    child.stdout.resume();
    child.stderr.on('data', (text) => (said = (said + text).slice(-2000)));
    const puts = (path: string, body: string) => () => {
      if (child.exitCode !== null) throw new Error(`SeaweedFS ended: ${said}`);
      return this.request(path, { method: 'PUT', body }).then(
        ({ ok }) => ok,
        () => false,
      );
    };
    if (isFirst) await until('the bucket', puts('', ''));
    await until('the bucket to take a file', puts('/ready', 'yes'));
    return this;
  }

  /** As if its machine had crashed. */
  async halt(): Promise<void> {
    if (this.child?.kill('SIGKILL')) await once(this.child, 'close');
  }

  async stop(): Promise<void> {
    await this.halt();
    // No flag moves these into its folder.
    for (const [part, port] of this.ports)
      rmSync(join(tmpdir(), `seaweedfs-${part}-grpc-${port + GRPC_OFFSET}.sock`), { force: true });
    rmSync(this.folder, { recursive: true, force: true });
  }

  private async configure(): Promise<void> {
    for (const part of ['master', 'volume', 'filer', 's3']) this.ports.set(part, await freePort(GRPC_OFFSET));
    this.settings.endpoint = `http://127.0.0.1:${this.ports.get('s3')}`;
    const credentials = [{ accessKey: this.settings.accessKeyId, secretKey: this.settings.secretAccessKey }];
    const identities = [{ name: 'motorlife', credentials, actions: ['Admin', 'Read', 'Write', 'List'] }];
    writeFileSync(join(this.folder, 'keys.json'), JSON.stringify({ identities }));
  }
}
