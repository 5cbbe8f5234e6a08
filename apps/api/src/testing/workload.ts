import { expect } from '@jest/globals';
import { askDataset, verification } from './requests.ts';
import { csv, failed, failingLog, longCsv } from './samples.ts';

const RECORDS_IN_A_BATCH = 3;
/** One more than the trail lists one by one. */
const ROWS_IN_A_TABLE = 1001;

/** Reads every page of a list. `wrap` puts the list inside its parent's field, if it has one. */
async function readAll(server, list, fields, wrap = (selection) => selection) {
  const selection = `page: ${list}(first: 1000, after: $after) { nodes { ${fields} } pageInfo { hasNextPage endCursor } }`;
  const nodes = [];
  let after = null;
  while (true) {
    const root = await server.ask(`query($after: String) { ${wrap(selection)} }`, { after });
    const page = root.page ?? root;
    nodes.push(...page.nodes);
    if (!page.pageInfo.hasNextPage) return nodes;
    after = page.pageInfo.endCursor;
  }
}

/** Writes, imports and analyses without a pause, and notes what the server has acknowledged. */
export class Workload {
  /** The time of each batch, which all of its records share. */
  batches = new Set();
  /** The corrected mode, by the record's id. */
  corrections = new Map();
  jobs = new Set();
  files = new Set();
  finished = { import: 0, analysis: 0 };
  count = 0;

  async prepare(server) {
    this.server = server;
    this.entered = await server.dataset('Entered');
    this.imported = await server.dataset('Imported');
    const fileId = await server.upload('road.csv', csv('temperature_c,share', '90,3', '120,1'));
    await server.mutate(`missionCreate(input: { name: "Road", fileId: "${fileId}" })`);
    await this.enter();
    await this.enter();
    return this;
  }

  /** Enters a batch of records, and corrects the first. */
  async enter() {
    this.count++;
    const time = this.count;
    const add = `mutation($id: ID!, $records: [FailureRecordInput!]!) {
      failureRecordsAdd(datasetId: $id, records: $records) { failureRecords { id } } }`;
    const { failureRecords } = await this.server.ask(add, { id: this.entered, records: failed(time, time, time) });
    expect(failureRecords).toHaveLength(RECORDS_IN_A_BATCH);
    this.batches.add(time);
    const { id } = failureRecords[0];
    await this.server.mutate(`failureRecordCorrect(id: "${id}", change: { mode: "m${time}" }, reason: "r")`);
    this.corrections.set(id, `m${time}`);
  }

  async run(call, kind) {
    const started = await this.server.mutate(call, 'job { id }');
    this.jobs.add(started.job.id);
    expect(await this.server.finish(started)).toMatchObject({ status: 'SUCCEEDED', failure: null });
    this.finished[kind]++;
  }

  /** Imports a table and a log, of which both or neither must be stored. */
  async import() {
    this.count++;
    const number = this.count;
    const table = longCsv('hours', ROWS_IN_A_TABLE, (row) => number + row / 1e4);
    const log = failingLog(30).replace('0,100', `0,${100 + number / 1e4}`);
    const ids = [
      await this.server.upload(`table ${number}.csv`, table),
      await this.server.upload(`M${number}.csv`, log),
    ];
    for (const id of ids) this.files.add(id);
    await this.run(`datasetImport(datasetId: "${this.imported}", fileIds: ${JSON.stringify(ids)})`, 'import');
  }

  /** Goes on until `isOver` says so, or the server is gone. */
  async during(isOver) {
    async function repeat(step) {
      try {
        while (!isOver()) await step();
      } catch (error) {
        if (!/fetch failed|terminated/.test(error.message)) throw error;
      }
    }
    await Promise.all([
      repeat(() => this.enter()),
      repeat(() => this.import()),
      repeat(() => this.run(`analysisStart(datasetId: "${this.entered}")`, 'analysis')),
    ]);
  }

  /** What has been acknowledged so far. */
  acknowledged() {
    return {
      batches: [...this.batches],
      corrections: [...this.corrections],
      jobs: [...this.jobs],
      files: [...this.files],
    };
  }

  /** Goes on with a server that was restored from a backup, and forgets what was acknowledged after that backup. */
  moveTo(server, { batches, corrections, jobs, files }) {
    this.server = server;
    this.batches = new Set(batches);
    this.corrections = new Map(corrections);
    this.jobs = new Set(jobs);
    this.files = new Set(files);
  }

  /** Expects that every job succeeds and stores its outcome once, and returns the jobs. */
  async expectJobsDone(server) {
    const jobs = await readAll(server, 'jobs', 'id kind status failure { code } dataset { id }');
    for (const job of jobs) {
      if (job.status !== 'SUCCEEDED') Object.assign(job, await server.finish({ job }));
    }
    expect(jobs.filter(({ status }) => status !== 'SUCCEEDED')).toEqual([]);
    const imports = jobs.filter(({ dataset }) => dataset.id === this.imported).length;
    const analyses = jobs.filter(({ kind }) => kind === 'ANALYSIS').length;
    const counts = 'failureRecords(status: FAILED) { totalCount } imports { totalCount }';
    expect(await askDataset(server, this.imported, counts)).toEqual({
      failureRecords: { totalCount: ROWS_IN_A_TABLE * imports },
      imports: { totalCount: 2 * imports },
    });
    expect(await server.ask('{ fits { totalCount } }')).toEqual({ totalCount: analyses });
    return jobs;
  }

  /** Expects that nothing acknowledged is lost, that nothing is half stored, and that the trail verifies. */
  async expectKept(server, acknowledged) {
    const jobs = await this.expectJobsDone(server);
    const jobIds = new Set(jobs.map(({ id }) => id));
    expect(acknowledged.jobs.filter((id) => !jobIds.has(id))).toEqual([]);

    const inDataset = (list) => `dataset(id: "${this.entered}") { ${list} }`;
    const records = await readAll(server, 'failureRecords', 'id time mode', inDataset);
    const batchSizes = new Map();
    for (const { time } of records) batchSizes.set(time, (batchSizes.get(time) ?? 0) + 1);
    expect([...batchSizes].filter(([, size]) => size !== RECORDS_IN_A_BATCH)).toEqual([]);
    expect(acknowledged.batches.filter((time) => !batchSizes.has(time))).toEqual([]);
    const modes = new Map(records.map(({ id, mode }) => [id, mode]));
    expect(acknowledged.corrections.filter(([id, mode]) => modes.get(id) !== mode)).toEqual([]);

    for (const id of acknowledged.files) {
      expect(await server.request(`/files/${id}`, { method: 'HEAD' })).toHaveProperty('status', 200);
    }
    const { latest } = await server.ask('{ mission(name: "Road") { latest { outline { conditionCount } } } }');
    expect(latest.outline.conditionCount).toBe(2);
    expect(await verification(server)).toMatchObject({ problems: [] });
    return { jobs };
  }
}
