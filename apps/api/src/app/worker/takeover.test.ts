import { beforeAll, expect, test } from '@jest/globals';
import { logOf, until } from '@motorlife/testbed';
import { END_LEASES, logged, onFleet } from '../../testing/fleets.ts';
import { addRecords } from '../../testing/requests.ts';
import { ENDLESS, failed } from '../../testing/samples.ts';

const SHORT_WAITS = { MOTORLIFE_LEASE_SECONDS: '2', MOTORLIFE_STEADY_SECONDS: '1' };

onFleet(
  'folder',
  (fleet) => {
    let server;
    beforeAll(async () => (server = await fleet.server()));

    async function withRecords(design) {
      const id = await server.dataset(design);
      await addRecords(server, id, failed(10, 20, 30));
      return id;
    }
    const outcomeOf = async ({ job }) =>
      (
        await fleet.rows(
          `select status, attempt, crashes, (select count(*)::int from fits where dataset_id = jobs.dataset_id) as fits,
          (select count(*)::int from failure_records where dataset_id = jobs.dataset_id) as records from jobs where id = $1`,
          [job.id],
        )
      )[0];

    const startImport = async (design) => {
      const file = await server.upload('lives.csv', 'hours,status\n1,failed\n2,failed\n3,failed\n');
      const id = await server.dataset(design);
      return server.ask(`mutation { datasetImport(datasetId: "${id}", fileIds: ["${file}"]) { job { id } } }`);
    };
    const startAnalysis = async (design, settings) => server.startAnalysis(await withRecords(design), settings);

    test('workers that are killed or suspended in a transaction, or in a COPY, leave each job done once', async () => {
      const jobs = [await startAnalysis('Killed'), await startAnalysis('Suspended'), await startImport('Copying')];
      const locks = [await fleet.lockTable('fits', 'share'), await fleet.lockTable('failure_records', 'share')];
      const workers = [];
      // With one thread, each takes one job.
      while (workers.length < jobs.length) workers.push(await fleet.worker(['--threads', '1']));
      await Promise.all([locks[0].waiters(2), locks[1].waiters(1)]);
      for (const worker of workers) {
        const { job_id } = await logged(worker, { event: 'job_started' });
        worker.process.child.kill(job_id === jobs[0].job.id ? 'SIGKILL' : 'SIGSTOP');
      }
      for (const lock of locks) await lock.release();
      await fleet.worker();
      for (const job of jobs) await server.finish(job);
      for (const worker of workers.filter(({ process }) => process.child.kill('SIGCONT'))) {
        await until('the old worker to give up', () => /job_dropped|outage/.test(worker.process.output.stderr));
        expect((await worker.kill('SIGTERM')).exit).toBe(0);
      }
      const once = { status: 'succeeded', attempt: 2, crashes: 1, records: 3 };
      expect(await Promise.all(jobs.map(outcomeOf))).toEqual([1, 1, 0].map((fits) => ({ ...once, fits })));
    });

    test('a worker that wakes after its job was taken over stores nothing', async () => {
      const job = await startAnalysis('Fenced');
      const lock = await fleet.lockTable('failure_records', 'access exclusive');
      const old = await fleet.worker();
      await lock.waiters();
      old.process.child.kill('SIGSTOP');
      await lock.release();
      // The new one is held just short of its end, so the job is still running when the old one goes on.
      const ending = await fleet.lockTable('fits', 'share');
      await fleet.worker();
      await ending.waiters();
      old.process.child.kill('SIGCONT');
      await logged(old, { event: 'job_dropped', job_id: job.job.id });
      await ending.release();
      await server.finish(job);
      expect(await outcomeOf(job)).toMatchObject({ status: 'succeeded', attempt: 2, fits: 1 });
    });

    test('a job whose worker dies three times fails, and the one that ran beside it does not', async () => {
      const jobs = [await startAnalysis('Deadly'), await startAnalysis('Beside')];
      const lock = await fleet.lockTable('failure_records', 'access exclusive');
      for (const waiters of [2, 4, 5]) {
        const worker = await fleet.worker();
        await lock.waiters(waiters);
        await worker.kill();
      }
      await lock.release();
      await fleet.worker();
      expect((await server.finish(jobs[0])).failure).toEqual({ code: 'job_kept_crashing' });
      await server.finish(jobs[1]);
      expect(await outcomeOf(jobs[1])).toMatchObject({ status: 'succeeded', crashes: 2, fits: 1 });
    });

    test('workers that are killed soon after their start use up no last try, and other jobs go on', async () => {
      const job = await startAnalysis('Innocent');
      await fleet.rows("update jobs set status = 'running', attempt = 2, crashes = 1 where id = $1", [job.job.id]);
      for (const design of ['Later 1', 'Later 2']) {
        const later = await startImport(design);
        const worker = await fleet.worker([], { MOTORLIFE_STEADY_SECONDS: '3600' });
        expect((await server.finish(later)).status).toBe('SUCCEEDED');
        await worker.kill();
      }
      expect(await outcomeOf(job)).toMatchObject({ status: 'running', attempt: 2 });
      await fleet.worker();
      expect((await server.finish(job)).status).toBe('SUCCEEDED');
    });

    test('a job that gets further than before is not blamed for its earlier crashes', async () => {
      const job = await startAnalysis('Advancing', ENDLESS);
      const lastTry = "update jobs set status = 'running', crashes = 1 where id = $1";
      await fleet.rows(lastTry, [job.job.id]);
      const first = await fleet.worker();
      await until(
        'the simulation',
        async () => (await fleet.rows("select from jobs where stage = 'simulating'")).length,
      );
      await first.kill();
      await fleet.rows('update jobs set stage = null');
      await fleet.worker();
      const state = await until('its next try', async () => {
        const [row] = await fleet.rows('select status, stage, crashes from jobs where id = $1', [job.job.id]);
        return (row.stage !== null || row.status !== 'running') && row;
      });
      expect(state).toMatchObject({ status: 'running', crashes: 3 });
      await server.ask('mutation($id: ID!) { jobCancel(id: $id) { job { id } } }', job.job);
    });

    test('SIGTERM hands a job back, which counts as no crash', async () => {
      const job = await startAnalysis('Drained', ENDLESS);
      const worker = await fleet.worker();
      await until(
        'the simulation',
        async () => (await fleet.rows("select from jobs where stage = 'simulating'")).length,
      );
      expect((await worker.kill('SIGTERM')).exit).toBe(0);
      expect(await outcomeOf(job)).toMatchObject({ status: 'queued', crashes: 0, fits: 0 });
      await server.ask('mutation($id: ID!) { jobCancel(id: $id) { job { id } } }', job.job);
    });

    test('a job that is cancelled while it is being handed back leaves the queue', async () => {
      const { job } = await startAnalysis('Overtaken', ENDLESS);
      const worker = await fleet.worker();
      await logged(worker, { event: 'job_started', job_id: job.id });
      // The worker has put the entry back, and waits to say so in the job's row, when the cancellation comes for the entry.
      const lock = await fleet.lockTable('jobs', 'share');
      const stopped = worker.kill('SIGTERM');
      const isWaiting = (statement) => async () =>
        (await fleet.rows("select from pg_stat_activity where wait_event_type = 'Lock' and query ~* $1", [statement]))
          .length;
      await until('the handing back', isWaiting('update "jobs" set "status"'));
      const cancelled = server.mutate(`jobCancel(id: "${job.id}")`);
      await until('the cancellation', isWaiting('delete from queue'));
      await lock.release();
      await Promise.all([stopped, cancelled]);
      expect(await fleet.rows("select from queue.job where data ->> 'jobId' = $1", [job.id])).toEqual([]);
    });

    test('a silent worker keeps its job while no other has room for it', async () => {
      const kept = await startAnalysis('Kept');
      const lock = await fleet.lockTable('failure_records', 'access exclusive');
      const silent = await fleet.worker(['--threads', '1']);
      await lock.waiters();
      await fleet.rows('update queue.job set heartbeat_seconds = 3600');
      silent.process.child.kill('SIGSTOP');
      await lock.release();
      const endless = await startAnalysis('Occupying', ENDLESS);
      await logged(await fleet.worker(['--threads', '1']), { event: 'job_started', job_id: endless.job.id });

      // A part that is as silent shows when the busy worker has looked.
      const [part] = await fleet.rows(`insert into queue.job (name, state, retry_limit, heartbeat_seconds)
        select name, 'active', 0, 3600 from queue.queue where name like 'parts/%' returning id`);
      await fleet.rows(`${END_LEASES} and heartbeat_seconds = 3600`);
      const isActive = "select from queue.job where id = $1 and state = 'active'";
      await until('its look', async () => (await fleet.rows(isActive, [part.id])).length === 0);
      silent.process.child.kill('SIGCONT');
      await server.finish(kept);
      await server.mutate(`jobCancel(id: "${endless.job.id}")`);
      expect(await outcomeOf(kept)).toMatchObject({ status: 'succeeded', attempt: 1, crashes: 0 });
    });

    test('a job is handed back after an outage, and fails at its twentieth', async () => {
      const job = await startAnalysis('Unlucky');
      await fleet.rows('update jobs set attempt = 18 where id = $1', [job.job.id]);
      const lock = await fleet.lockTable('fits', 'share');
      const worker = await fleet.worker();
      for (const event of ['job_handed_back', 'job_ended']) {
        await lock.waiters();
        await fleet.rows(
          "select pg_terminate_backend(pid) from pg_locks where not granted and relation = 'fits'::regclass",
        );
        await logged(worker, { event, job_id: job.job.id });
      }
      await lock.release();
      expect((await server.finish(job)).failure).toEqual({ code: 'database_unavailable' });
      expect(await outcomeOf(job)).toMatchObject({ attempt: 20, crashes: 0, fits: 0 });
    });

    test("after PostgreSQL's start, a silent worker keeps its job for the time of a lease", async () => {
      const job = await startAnalysis('Patient');
      const lock = await fleet.lockTable('failure_records', 'access exclusive');
      const holder = await fleet.worker();
      await lock.waiters();
      await holder.kill();
      await lock.release();
      // The heartbeat is far older than this lease, but PostgreSQL is younger.
      await fleet.rows("update queue.job set heartbeat_seconds = 3600, heartbeat_on = 'epoch'");
      await fleet.worker();
      await server.finish(await startAnalysis('Meanwhile'));
      expect(await outcomeOf(job)).toMatchObject({ status: 'running', attempt: 1 });
      await fleet.rows(END_LEASES);
      expect((await server.finish(job)).status).toBe('SUCCEEDED');
    });

    test('taking back a silent claim leaves every other alone, however long it has run', async () => {
      const lasting = await startAnalysis('Lasting');
      const lapsed = await startAnalysis('Lapsed');
      const lock = await fleet.lockTable('failure_records', 'access exclusive');
      const holder = await fleet.worker();
      await lock.waiters(2);
      await holder.kill();
      await lock.release();
      const age = "update queue.job set heartbeat_seconds = 3600, started_on = 'epoch' where data ->> 'jobId' = $1";
      await fleet.rows(age, [lasting.job.id]);
      await fleet.worker();
      await server.finish(lapsed);
      expect(await outcomeOf(lasting)).toMatchObject({ status: 'running', attempt: 1 });
      await fleet.rows(END_LEASES);
      await server.finish(lasting);
    });

    test("jobs run in the order of the job list, whatever the database's clock said when they were queued", async () => {
      const setClock = (time) =>
        fleet.rows(`create or replace function queue.job_now() returns timestamptz language sql stable return ${time}`);
      const id = await withRecords('Stepped');
      await setClock("now() + interval '2 hours'");
      const first = await server.startAnalysis(id);
      await setClock("now() + interval '1 hour'");
      const elsewhere = await startAnalysis('Unstepped');
      await setClock('now()');
      const last = await server.startAnalysis(id);
      const worker = await fleet.worker(['--threads', '1']);
      await logged(worker, { event: 'job_ended', job_id: last.job.id });
      const started = logOf(worker).filter(({ event }) => event === 'job_started');
      expect(started.map((line) => line.job_id)).toEqual([first, elsewhere, last].map(({ job }) => job.id));
    });

    test('a crash of PostgreSQL in the middle of a job is told by /healthz, and ridden out', async () => {
      const job = await startAnalysis('Outage');
      const lock = await fleet.lockTable('fits', 'share');
      await fleet.worker();
      await lock.waiters();
      await fleet.cluster.halt('immediate');
      const [health, metrics] = await Promise.all([server.request('/healthz'), server.request('/metrics')]);
      expect([health.status, await health.json()]).toEqual([
        503,
        { ready: false, database: 'unavailable', files: 'ok' },
      ]);
      expect(await metrics.text()).toMatch(/^motorlife_database_up 0$/m);
      await fleet.cluster.start();
      await server.finish(job);
      expect(await outcomeOf(job)).toMatchObject({ status: 'succeeded', crashes: 0, fits: 1 });
      expect(await server.ask('{ auditVerification { problems } }')).toEqual({ problems: [] });
    });
  },
  SHORT_WAITS,
);
