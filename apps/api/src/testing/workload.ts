import { expect } from '@jest/globals';
import { failed, failingLog, verification } from './databases.ts';

/** Writes, imports and analyses without a pause, and notes what the server has acknowledged. */
export class Workload {
  /** Each batch is three records of one time. */
  batches = new Set();
  corrections = new Map();
  jobs = new Map();
  files = new Set();
  finished = { import: 0, analysis: 0 };
  count = 0;

  async prepare(server) {
    this.server = server;
    [this.entered, this.imported] = [await server.dataset('Entered'), await server.dataset('Imported')];
    for (let turn = 0; turn < 2; turn++) await this.enter();
    return this;
  }

  async enter() {
    const time = ++this.count;
    const add =
      'mutation($id: ID!, $records: [FailureRecordInput!]!) { failureRecordsAdd(datasetId: $id, records: $records) { failureRecords { id } } }';
    const { failureRecords } = await this.server.ask(add, { id: this.entered, records: failed(time, time, time) });
    expect(failureRecords).toHaveLength(3);
    this.batches.add(time);
    const { id } = failureRecords[0];
    const { failureRecord } = await this.server.ask(
      `mutation { failureRecordCorrect(id: "${id}", change: { mode: "m${time}" }, reason: "r") { failureRecord { mode } } }`,
    );
    this.corrections.set(id, failureRecord.mode);
  }

  async run(call, kind) {
    const started = await this.server.ask(`mutation { ${call} { job { id } } }`);
    this.jobs.set(started.job.id, kind);
    await this.server.finish(started);
    this.finished[kind]++;
  }

  /** A table too long to list in the trail, and a log: both or neither. */
  async import() {
    const number = ++this.count;
    const table = `hours\n${Array.from({ length: 1001 }, (_, row) => number + row / 1e4).join('\n')}\n`;
    const ids = [
      await this.server.upload(`table ${number}.csv`, table),
      await this.server.upload(`M${number}.csv`, failingLog(30).replace('0,100', `0,${100 + number / 1e4}`)),
    ];
    for (const id of ids) this.files.add(id);
    await this.run(`datasetImport(datasetId: "${this.imported}", fileIds: ${JSON.stringify(ids)})`, 'import');
  }

  /** Goes on until `isOver` says so, or the server is gone. */
  async during(isOver) {
    const analyse = () => this.run(`analysisStart(datasetId: "${this.entered}")`, 'analysis');
    const loop = async (step) => {
      try {
        while (!isOver()) await step();
      } catch (error) {
        if (!/fetch failed|terminated/.test(error.message)) throw error;
      }
    };
    await Promise.all([() => this.enter(), () => this.import(), analyse].map(loop));
  }

  async all(server, path, fields) {
    const found = [];
    for (let after = null, isLast = false; !isLast;) {
      let page = await server.ask(
        `query($after: String) { ${path(`(first: 1000, after: $after) { nodes { ${fields} } pageInfo { hasNextPage endCursor } }`)} }`,
        { after },
      );
      while (!page.nodes) [page] = Object.values(page);
      found.push(...page.nodes);
      [after, isLast] = [page.pageInfo.endCursor, !page.pageInfo.hasNextPage];
    }
    return found;
  }

  /** Nothing is half there, each job ends with its one outcome, and the trail verifies. Gives what is there. */
  async expectWhole(server) {
    const jobs = [];
    for (const job of await this.all(server, (page) => `jobs${page}`, 'id kind status failure { code }'))
      jobs.push(job.status === 'SUCCEEDED' ? job : { ...job, ...(await server.finish({ job })) });
    expect(jobs.filter(({ status }) => status !== 'SUCCEEDED')).toEqual([]);
    const done = (kind) => jobs.filter((job) => job.kind === kind && job.status === 'SUCCEEDED').length;
    const { failureRecords, imports } = await server.ask(
      `{ dataset(id: "${this.imported}") { failureRecords(status: FAILED) { totalCount } imports { totalCount } } }`,
    );
    expect([failureRecords.totalCount, imports.totalCount]).toEqual([1001 * done('IMPORT'), 2 * done('IMPORT')]);
    expect((await server.ask('{ fits { totalCount } }')).totalCount).toBe(done('ANALYSIS'));
    const records = await this.all(
      server,
      (page) => `dataset(id: "${this.entered}") { failureRecords${page} }`,
      'id time mode',
    );
    const counts = new Map();
    for (const { time } of records) counts.set(time, (counts.get(time) ?? 0) + 1);
    expect([...counts].filter(([, count]) => count !== 3)).toEqual([]);
    expect((await verification(server)).problems).toEqual([]);
    return { jobs, records, counts };
  }

  /** What has been acknowledged so far. */
  acknowledged() {
    return {
      batches: [...this.batches],
      corrections: [...this.corrections],
      jobs: [...this.jobs.keys()],
      files: [...this.files],
    };
  }

  async expectKept(server, { batches, corrections, jobs, files }) {
    const there = await this.expectWhole(server);
    const [modes, jobIds] = [
      new Map(there.records.map(({ id, mode }) => [id, mode])),
      new Set(there.jobs.map(({ id }) => id)),
    ];
    expect(batches.filter((time) => !there.counts.has(time))).toEqual([]);
    expect(corrections.filter(([id, mode]) => modes.get(id) !== mode)).toEqual([]);
    expect(jobs.filter((id) => !jobIds.has(id))).toEqual([]);
    for (const id of files) expect((await server.request(`/files/${id}`, { method: 'HEAD' })).status).toBe(200);
    return there;
  }
}
