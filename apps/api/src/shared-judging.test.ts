import { beforeAll, expect, test } from '@jest/globals';
import { logOf, until } from '@motorlife/testbed';
import { logged, logUntil, onFleet } from './testing/fleets.ts';

const LIVES = [500, 70, 3000, 80, 110, 900];

onFleet('folder', (fleet) => {
  let server, other, id, alone;
  beforeAll(async () => {
    [server, other] = await Promise.all([fleet.server(), fleet.server(), fleet.worker()]);
    id = await server.dataset('Shared');
    const files = await Promise.all(LIVES.map((hours, index) => server.upload(`M${index}.csv`, logUntil(hours))));
    await server.import(id, files);
    alone = await server.fit(id, 'id records { nodes { time } }');
    await fleet.stopWorkers();
  });

  /** Starts an analysis, and holds it until its worker and a helper have each judged a motor. */
  async function underWay() {
    await fleet.rows('delete from detections');
    const lock = await fleet.lockTable('detections', 'share');
    const job = await server.startAnalysis(id);
    const workers = await Promise.all([1, 2].map(() => fleet.worker(['--threads', '1'])));
    await lock.waiters(2);
    const helper = workers.find((worker) => !logOf(worker).some(({ event }) => event === 'job_started'));
    return { job, helper, release: lock.release };
  }
  async function expectSameFit(job) {
    const ids = [alone.id, (await server.finish(job)).fit.id];
    const [first, second] = await fleet.rows('select result_digest, snapshot from fits where id = any($1)', [ids]);
    expect(second).toEqual(first);
    expect(await fleet.rows('select from judging_offers')).toEqual([]);
  }

  test('two workers give the very fit that one gives, and another server shows the progress of both', async () => {
    expect(alone.records.nodes.map(({ time }) => time)).toEqual(LIVES);
    const { job, helper, release } = await underWay();
    // The first motor is a tenth of the bytes, and the last, which the helper has, a fifth.
    const progress = async () => (await other.ask('query($id: ID!) { job(id: $id) { progress } }', job.job)).progress;
    await until("the helper's progress", async () => (await progress()) > 0.2);
    await release();
    await expectSameFit(job);
    await logged(helper, { event: 'job_helped', job_id: job.job.id });
  });

  test("the job's own worker goes on without a helper that was killed", async () => {
    const { job, helper, release } = await underWay();
    await helper.kill();
    await release();
    await expectSameFit(job);
    expect(await fleet.rows('select attempt from jobs where id = $1', [job.job.id])).toEqual([{ attempt: 1 }]);
  });

  test('cancelling on another server stops both workers, and stores no fit', async () => {
    const { job, release } = await underWay();
    await other.ask('mutation($id: ID!) { jobCancel(id: $id) { job { id } } }', job.job);
    await release();
    await until('the offers to go', async () => (await fleet.rows('select from judging_offers')).length === 0);
    expect(await server.finish(job)).toMatchObject({ status: 'CANCELLED', fit: null });
  });

  test('a refusal is that of the first motor, whoever meets one first', async () => {
    await Promise.all([fleet.worker(), fleet.worker()]);
    const job = await server.finish(await server.startAnalysis(id, { failureCriteria: { type: 'VIBRATION' } }));
    expect(job.error).toContain('M0.csv');
  });
});
