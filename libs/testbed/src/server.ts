import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { copyEmptyDatabase } from './empty-database.ts';
import { until } from './until.ts';

type Environment = Readonly<Record<string, string>>;
type Options = RequestInit & { token?: string | null };
interface Job {
  status: string;
  error: string | null;
  fit: { id: string } | null;
}

/** Starts the built command. It never sees the developer's own database or server. */
export function motorlife(args: readonly string[], environment: Environment = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL|MOTORLIFE_)/.test(name));
  const env = { ...Object.fromEntries(inherited), MOTORLIFE_LOG_LEVEL: 'warn', ...environment };
  const child = spawn(process.execPath, [join('dist', 'motorlife.js'), ...args], { env });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = new Promise<typeof output & { exit: number | null }>((resolve) =>
    child.on('close', (exit) => resolve({ exit, ...output })),
  );
  return { child, output, ended };
}

/** A `motorlife serve` of our own, and a client for it. */
export class TestServer {
  readonly token: string;
  readonly folder = mkdtempSync(join(tmpdir(), 'motorlife-server-'));
  url = '';
  /** How often `finish` asks after a job. */
  pollMs = 30;
  process: ReturnType<typeof motorlife> | undefined;

  /** @param flags for every start. They win over `folder` and the free port. */
  constructor(
    readonly environment: Environment = {},
    private readonly flags: readonly string[] = [],
  ) {
    this.token = environment.MOTORLIFE_ADMIN_TOKEN ?? randomBytes(16).toString('hex');
  }

  async start(...flags: string[]): Promise<this> {
    const isNew = readdirSync(this.folder).length === 0 && [...this.flags, ...flags].length === 0;
    if (isNew && !this.environment.DATABASE_URL) await copyEmptyDatabase(this.folder);
    const environment = { MOTORLIFE_ADMIN_TOKEN: this.token, ...this.environment };
    const given = [...this.flags, ...flags];
    const unlessGiven = (flag: string, value: string) => (given.includes(flag) ? [] : [flag, value]);
    const { child, output } = (this.process = motorlife(
      ['serve', ...unlessGiven('--port', '0'), ...unlessGiven('--data', this.folder), ...given],
      environment,
    ));
    this.url = await until(
      'the server',
      () => {
        if (child.exitCode !== null) throw new Error(`serve ended: ${output.stderr}`);
        return /http:\/\/\S+/.exec(output.stdout)?.[0];
      },
      120,
    );
    return this;
  }

  async kill(signal: NodeJS.Signals = 'SIGKILL') {
    this.process?.child.kill(signal);
    return this.process?.ended;
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  request(path: string, { token = this.token, headers, ...rest }: Options = {}): Promise<Response> {
    return fetch(this.url + path, {
      ...rest,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    });
  }

  post(query: string, variables: object = {}, options: Options = {}): Promise<Response> {
    const headers = { 'content-type': 'application/json', ...options.headers };
    return this.request('/graphql', {
      ...options,
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
    });
  }

  /** Gives the operation's one root field. */
  async ask<T>(query: string, variables: object = {}, options: Options = {}): Promise<T> {
    const { data, errors } = (await (await this.post(query, variables, options)).json()) as {
      data: object;
      errors?: object;
    };
    if (errors) throw new Error(JSON.stringify(errors));
    return Object.values(data)[0] as T;
  }

  async dataset(name: string, fields = ''): Promise<string> {
    const make = `mutation($name: String!) { designCreate(input: { name: $name ${fields} }) { design { id } } }`;
    const { design } = await this.ask<{ design: { id: string } }>(make, { name });
    const add = 'mutation($id: ID!) { datasetCreate(input: { designId: $id, name: "Endurance" }) { dataset { id } } }';
    return (await this.ask<{ dataset: { id: string } }>(add, design)).dataset.id;
  }

  async upload(name: string, body: string | Uint8Array): Promise<string> {
    return (
      (await (await this.request(`/files?name=${encodeURIComponent(name)}`, { method: 'POST', body })).json()) as {
        id: string;
      }
    ).id;
  }

  async finish(
    { job }: { job: { id: string } },
    isOver = (status: string) => !/QUEUED|RUNNING/.test(status),
  ): Promise<Job> {
    for (; ; await sleep(this.pollMs)) {
      const fields = 'id status progress error failure { code } files { outcome } fit { id }';
      const now = await this.ask<Job>(`query($id: ID!) { job(id: $id) { ${fields} } }`, job);
      if (isOver(now.status)) return now;
    }
  }

  async import(id: string, fileIds: string[], more = ''): Promise<Job> {
    const start = `mutation($id: ID!, $fileIds: [ID!]!) { datasetImport(datasetId: $id, fileIds: $fileIds ${more}) { job { id } } }`;
    return this.finish(await this.ask(start, { id, fileIds }));
  }

  startAnalysis(id: string, settings: object = {}) {
    const start =
      'mutation($id: ID!, $settings: AnalysisSettingsInput) { analysisStart(datasetId: $id, settings: $settings) { job { id } userErrors { code field } } }';
    return this.ask<{ job: { id: string } }>(start, { id, settings });
  }

  async fit<T>(datasetId: string, fields: string, settings: object = {}): Promise<T> {
    const job = await this.finish(await this.startAnalysis(datasetId, settings));
    if (!job.fit) throw new Error(job.error ?? job.status);
    return this.ask(`query($id: ID!) { fit(id: $id) { ${fields} } }`, job.fit);
  }
}
