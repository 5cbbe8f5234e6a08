import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import pg from 'pg';

const DEBIAN = '/usr/lib/postgresql';
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];

/** The folder that has initdb, if one does. */
export const POSTGRES_PROGRAMS = [...(process.env.PATH ?? '').split(delimiter), ...versions].find((folder) =>
  ['initdb', 'initdb.exe'].some((name) => existsSync(join(folder, name))),
);

/** A PostgreSQL server of our own, in a temporary folder. */
export class Cluster {
  url = '';
  private readonly folder = mkdtempSync(join(tmpdir(), 'motorlife-postgres-'));
  /** PostgreSQL refuses to run as root. */
  private readonly owner = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;

  private run(program: string, ...args: string[]): void {
    if (!POSTGRES_PROGRAMS) throw new Error('This needs PostgreSQL. On Debian: apt-get install postgresql');
    execFileSync(join(POSTGRES_PROGRAMS, program), ['-D', this.folder, ...args], { ...this.owner, cwd: this.folder });
  }

  async start(): Promise<this> {
    if (this.owner) chownSync(this.folder, this.owner.uid, this.owner.gid);
    const probe = createServer().listen(0, '127.0.0.1');
    await once(probe, 'listening');
    const { port } = probe.address() as AddressInfo;
    await once(probe.close(), 'close');
    this.run('initdb', '--no-sync', '--auth=trust', '--username=motorlife', '--encoding=UTF8', '--locale=C');
    const options = `-p ${port} -h 127.0.0.1 -c unix_socket_directories=`;
    this.run('pg_ctl', 'start', '--wait', '--log', join(this.folder, 'log'), '-o', options);
    this.url = `postgres://motorlife@127.0.0.1:${port}/postgres`;
    return this;
  }

  async connected<T>(use: (client: pg.Client) => Promise<T>): Promise<T> {
    const client = new pg.Client(this.url);
    await client.connect();
    return use(client).finally(() => client.end());
  }

  log(): string {
    return readFileSync(join(this.folder, 'log'), 'utf8');
  }

  stop(): void {
    if (this.url) this.run('pg_ctl', 'stop', '--mode=immediate');
    rmSync(this.folder, { recursive: true, force: true });
  }
}
