import { randomBytes } from 'node:crypto';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { LongCommand, motorlife, type Environment } from './command.ts';
import { copyEmptyDatabase } from './empty-database.ts';

/** A request carries the administrator's token, unless `token` names another or is null. */
type Options = RequestInit & { token?: string | null };
interface Identified {
  id: string;
}
interface Job {
  status: string;
  error: string | null;
  fit: Identified | null;
}

const JOB_FIELDS = 'id status progress error failure { code } files { outcome } fit { id }';
const DATASET_NAME = 'Endurance';

/** A `motorlife serve` of our own, and a client for it. */
export class TestServer extends LongCommand {
  readonly token: string;
  readonly folder = mkdtempSync(join(tmpdir(), 'motorlife-server-'));
  url = '';
  /** How often `finish` asks for a job's status. */
  pollMs = 30;

  /** @param flags are given at every start. A `--data` or `--port` among them replaces `folder` or the free port. */
  constructor(
    readonly environment: Environment = {},
    private readonly flags: readonly string[] = [],
  ) {
    super();
    this.token = environment.MOTORLIFE_ADMIN_TOKEN ?? randomBytes(16).toString('hex');
  }

  async start(...extraFlags: string[]): Promise<this> {
    const flags = [...this.flags, ...extraFlags];
    const isPlainFirstStart = readdirSync(this.folder).length === 0 && flags.length === 0;
    if (isPlainFirstStart && !this.environment.DATABASE_URL) await copyEmptyDatabase(this.folder);
    if (!flags.includes('--port')) flags.push('--port', '0');
    if (!flags.includes('--data')) flags.push('--data', this.folder);
    const environment = { MOTORLIFE_ADMIN_TOKEN: this.token, ...this.environment };
    this.url = await this.launch(['serve', ...flags], environment, /http:\/\/\S+/);
    return this;
  }

  async remove(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Runs a command such as `backup` on this server's folder and database. */
  run(...args: string[]) {
    return motorlife([...args, '--data', this.folder], this.environment).ended;
  }

  /** Runs `push` to the dataset that `dataset` makes for a design. */
  push(design: string, ...flags: string[]) {
    const environment = { MOTORLIFE_SERVER: this.url, MOTORLIFE_TOKEN: this.token };
    return motorlife(['push', '--design', design, '--dataset', DATASET_NAME, ...flags], environment).ended;
  }

  request(path: string, { token = this.token, headers, ...init }: Options = {}): Promise<Response> {
    const authorization = token && { authorization: `Bearer ${token}` };
    return fetch(this.url + path, { ...init, headers: { ...authorization, ...headers } });
  }

  async text(path: string): Promise<string> {
    const response = await this.request(path);
    return response.text();
  }

  async bytes(path: string): Promise<Buffer> {
    const response = await this.request(path);
    return Buffer.from(await response.arrayBuffer());
  }

  post(query: string, variables: object = {}, options: Options = {}): Promise<Response> {
    const headers = { 'content-type': 'application/json', ...options.headers };
    const body = JSON.stringify({ query, variables });
    return this.request('/graphql', { ...options, method: 'POST', headers, body });
  }

  /** Returns the operation's one root field, and throws on a GraphQL error. */
  async ask<T>(query: string, variables: object = {}, options: Options = {}): Promise<T> {
    const response = await this.post(query, variables, options);
    const { data, errors } = (await response.json()) as { data: object; errors?: object };
    if (errors) throw new Error(JSON.stringify(errors));
    return Object.values(data)[0] as T;
  }

  /** Runs a mutation, such as `fitWithdraw(id: "1")`, and returns `fields` of its payload. It throws on a refusal. */
  async mutate<T>(call: string, fields = '', options: Options = {}): Promise<T> {
    const query = `mutation { ${call} { ${fields} userErrors { code message } } }`;
    const payload = await this.ask<T & { userErrors: unknown[] }>(query, {}, options);
    if (payload.userErrors.length > 0) throw new Error(`${call} was refused: ${JSON.stringify(payload.userErrors)}`);
    return payload;
  }

  /** Makes a design with one dataset, and returns the dataset's id. */
  async dataset(designName: string, designFields = ''): Promise<string> {
    const designCall = `designCreate(input: { name: ${JSON.stringify(designName)} ${designFields} })`;
    const { design } = await this.mutate<{ design: Identified }>(designCall, 'design { id }');
    const datasetCall = `datasetCreate(input: { designId: "${design.id}", name: "${DATASET_NAME}" })`;
    const { dataset } = await this.mutate<{ dataset: Identified }>(datasetCall, 'dataset { id }');
    return dataset.id;
  }

  /** Returns the file's id. */
  async upload(name: string, body: string | Uint8Array): Promise<string> {
    const response = await this.request(`/files?name=${encodeURIComponent(name)}`, { method: 'POST', body });
    const file = (await response.json()) as Identified;
    return file.id;
  }

  /** Waits for the job that a mutation has started: for its end, or for a status that `isAwaited`. */
  async finish(
    started: { job: Identified },
    isAwaited = (status: string) => !/QUEUED|RUNNING/.test(status),
  ): Promise<Job> {
    while (true) {
      const job = await this.ask<Job>(`query($id: ID!) { job(id: $id) { ${JOB_FIELDS} } }`, started.job);
      if (isAwaited(job.status)) return job;
      await sleep(this.pollMs);
    }
  }

  async import(datasetId: string, fileIds: string[], extraArguments = ''): Promise<Job> {
    const query = `mutation($datasetId: ID!, $fileIds: [ID!]!) {
      datasetImport(datasetId: $datasetId, fileIds: $fileIds ${extraArguments}) { job { id } } }`;
    return this.finish(await this.ask(query, { datasetId, fileIds }));
  }

  startAnalysis(datasetId: string, settings: object = {}) {
    const query = `mutation($datasetId: ID!, $settings: AnalysisSettingsInput) {
      analysisStart(datasetId: $datasetId, settings: $settings) { job { id } userErrors { code field } } }`;
    return this.ask<{ job: Identified }>(query, { datasetId, settings });
  }

  /** Runs an analysis to its end, and returns its job, also one that has failed. */
  async analyse(datasetId: string, settings: object = {}): Promise<Job> {
    return this.finish(await this.startAnalysis(datasetId, settings));
  }

  /** Runs an analysis that must succeed, and returns `fields` of its fit. */
  async fit<T>(datasetId: string, fields: string, settings: object = {}): Promise<T> {
    const job = await this.analyse(datasetId, settings);
    if (!job.fit) throw new Error(job.error ?? job.status);
    return this.ask(`query($id: ID!) { fit(id: $id) { ${fields} } }`, job.fit);
  }
}
