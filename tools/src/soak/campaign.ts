import { deepStrictEqual } from 'node:assert';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { REFUSALS, type Client } from './client.ts';

const POLL_MS = 100;
/** An analysis that takes far longer than its cancellation. */
const ENDLESS = 'settings: { monteCarlo: true, iterations: 10000000 }';

const sortedTimes = (lives: readonly { time: number }[]) => lives.map(({ time }) => time).sort((a, b) => a - b);

interface JobState {
  readonly status: string;
  readonly error: string;
  readonly fit: { id: string } | null;
}

export interface Entered {
  readonly id: string;
  time: number;
  revision: number;
}

/** One simulated test of one design, with a ledger of all that the servers have acknowledged of it. */
export class Campaign {
  readonly records: Entered[] = [];
  readonly logs: { readonly fileId: string; readonly time: number }[] = [];
  readonly jobIds: string[] = [];
  readonly cancelledIds: string[] = [];
  readonly fitIds: string[] = [];
  datasetId = '';

  constructor(
    readonly client: Client,
    readonly name: string,
  ) {}

  async open(): Promise<void> {
    const { client, name } = this;
    await client.ask(`mutation { designCreate(input: { name: "${name}" }) { ${REFUSALS} } }`, 'name_taken');
    const { id } = await client.ask<{ id: string }>(`{ design(name: "${name}") { id } }`);
    const create = `mutation { datasetCreate(input: { designId: "${id}", name: "Soak" }) { ${REFUSALS} } }`;
    await client.ask(create, 'name_taken');
    const find = `{ design(name: "${name}") { dataset(name: "Soak") { id } } }`;
    this.datasetId = (await client.ask<{ dataset: { id: string } }>(find)).dataset.id;
  }

  /** The record is sent twice on purpose, as by a client whose answer was lost. */
  async enter(time: number): Promise<void> {
    const add = `mutation { failureRecordsAdd(datasetId: "${this.datasetId}", idempotencyKey: "${randomUUID()}",
      records: [{ time: ${time}, status: FAILED }]) { failureRecords { id } ${REFUSALS} } }`;
    const { failureRecords } = await this.client.ask<{ failureRecords: [{ id: string }] }>(add);
    await this.client.ask(add);
    this.records.push({ id: failureRecords[0].id, time, revision: 1 });
  }

  async correct(record: Entered, time: number): Promise<void> {
    await this.client.ask(`mutation { failureRecordCorrect(id: "${record.id}", change: { time: ${time} },
      reason: "Simulated") { ${REFUSALS} } }`);
    record.time = time;
    record.revision++;
  }

  /** Imports a simulated log with a row for each hour, whose last row is too hot. */
  async upload(hours: number): Promise<void> {
    const name = `${this.name}-${this.logs.length}`;
    let body = 'hours,winding_temp_c,note\n';
    for (let hour = 0; hour < hours; hour++) body += `${hour},100,\n`;
    body += `${hours},190,${name}\n`;
    const answer = await this.client.fetch(`/files?name=${name}.csv`, { method: 'POST', body });
    const { id } = JSON.parse(answer) as { id: string };
    await this.succeed(await this.start('datasetImport', `fileIds: ["${id}"]`));
    this.logs.push({ fileId: id, time: hours });
  }

  /** Every fit must have each acknowledged life once. A new threshold has every log judged again. */
  async analyse(threshold: number): Promise<void> {
    const settings = `settings: { failureCriteria: { type: TEMPERATURE, threshold: ${threshold} } }`;
    const { id } = (await this.succeed(await this.start('analysisStart', settings)))!;
    this.fitIds.push(id);
    const { records } = await this.client.ask<{ records: { nodes: { time: number }[] } }>(
      `{ fit(id: "${id}") { bLife(percent: 10) { lower } records(first: 200) { nodes { time } } } }`,
    );
    const found = sortedTimes(records.nodes);
    const expected = sortedTimes([...this.records, ...this.logs]);
    deepStrictEqual(found, expected, `A fit of ${this.name} has the lives ${found}, and not ${expected}`);
  }

  async browse(): Promise<void> {
    await this.client.ask('{ designs(first: 10) { totalCount nodes { name currentFit { shape { estimate } } } } }');
    await this.client.fetch(`/fits.csv?design=${this.name}`);
    await this.client.fetch('/metrics');
  }

  /** Cancels an analysis at once, or when a worker has taken it up. */
  async cancel(when: 'at_once' | 'running'): Promise<void> {
    const id = await this.start('analysisStart', ENDLESS);
    if (when === 'running') await this.waitWhile(id, /QUEUED/);
    const { job } = await this.client.ask<{ job: object | null }>(
      `mutation { jobCancel(id: "${id}") { job { id } ${REFUSALS} } }`,
      'job_finished',
    );
    // A long outage may have given it the time to finish.
    if (job) this.cancelledIds.push(id);
    else this.fitIds.push((await this.succeed(id))!.id);
  }

  private async start(mutation: string, args: string): Promise<string> {
    const { job } = await this.client.ask<{ job: { id: string } }>(`mutation {
      ${mutation}(datasetId: "${this.datasetId}", idempotencyKey: "${randomUUID()}", ${args}) { job { id } ${REFUSALS} } }`);
    this.jobIds.push(job.id);
    return job.id;
  }

  private async waitWhile(id: string, statuses: RegExp): Promise<JobState> {
    while (true) {
      const state = await this.client.ask<JobState>(`{ job(id: "${id}") { status error fit { id } } }`);
      if (!statuses.test(state.status)) return state;
      await sleep(POLL_MS);
    }
  }

  /** Gives the job's fit. */
  private async succeed(id: string): Promise<JobState['fit']> {
    const { status, error, fit } = await this.waitWhile(id, /QUEUED|RUNNING/);
    if (status !== 'SUCCEEDED') throw new Error(`A job of ${this.name} is ${status}: ${error}`);
    return fit;
  }
}
