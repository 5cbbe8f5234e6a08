import { execFile, execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { chownSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { freePort } from './ports.ts';
import { findProgram } from './programs.ts';

const DEBIAN = '/usr/lib/postgresql';
const DEBIAN_FOLDERS = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : [];

const INITDB = findProgram(['initdb', 'initdb.exe'], DEBIAN_FOLDERS);

/** The folder that has initdb, if one does. */
export const POSTGRES_PROGRAMS = INITDB && dirname(INITDB);

/** A PostgreSQL server of our own, in a temporary folder. */
export class Cluster {
  url = '';
  /** The first start makes it, since a suite whose tests are all skipped never calls `stop`. */
  private readonly folder = join(tmpdir(), `motorlife-postgres-${randomUUID()}`);
  /** PostgreSQL refuses to run as root. */
  private readonly owner = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
  private port = 0;
  private isRunning = false;

  private command(program: string, ...args: string[]): [string, string[], { cwd: string }] {
    if (!POSTGRES_PROGRAMS) throw new Error('This needs PostgreSQL. On Debian: apt-get install postgresql');
    return [join(POSTGRES_PROGRAMS, program), ['-D', this.folder, ...args], { ...this.owner, cwd: this.folder }];
  }

  private async run(program: string, ...args: string[]): Promise<void> {
    await promisify(execFile)(...this.command(program, ...args));
  }

  private urlOf(database: string): string {
    return `postgres://motorlife@127.0.0.1:${this.port}/${database}`;
  }

  /** A start after `halt` has the same data at the same address. */
  async start(): Promise<this> {
    if (this.port === 0) {
      mkdirSync(this.folder, { mode: 0o700 });
      if (this.owner) chownSync(this.folder, this.owner.uid, this.owner.gid);
      this.port = await freePort();
      await this.run('initdb', '--no-sync', '--auth=trust', '--username=motorlife', '--encoding=UTF8', '--locale=C');
    }
    const options = `-p ${this.port} -h 127.0.0.1 -c unix_socket_directories=`;
    await this.run('pg_ctl', 'start', '--wait', '--log', join(this.folder, 'log'), '-o', options);
    this.isRunning = true;
    this.url = this.urlOf('postgres');
    return this;
  }

  /** `immediate` is a crash, from which the next start recovers. */
  async halt(mode: 'fast' | 'immediate'): Promise<void> {
    this.isRunning = false;
    await this.run('pg_ctl', 'stop', `--mode=${mode}`);
  }

  async connected<T>(use: (client: pg.Client) => Promise<T>): Promise<T> {
    const client = new pg.Client(this.url);
    await client.connect();
    return use(client).finally(() => client.end());
  }

  /** Runs SQL on a connection of its own. The rows are undefined if `text` has several statements. */
  async rows<T>(text: string, values: unknown[] = []): Promise<T[]> {
    const { rows } = await this.connected((client) => client.query(text, values));
    return rows as T[];
  }

  /** Returns the new database's URL. */
  async createDatabase(name: string): Promise<string> {
    await this.rows(`create database ${name}`);
    return this.urlOf(name);
  }

  log(): string {
    return readFileSync(join(this.folder, 'log'), 'utf8');
  }

  stop(): void {
    if (this.isRunning) execFileSync(...this.command('pg_ctl', 'stop', '--mode=immediate'));
    this.isRunning = false;
    rmSync(this.folder, { recursive: true, force: true });
  }
}
