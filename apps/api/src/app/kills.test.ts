import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from '@jest/globals';
import { freePort, TestBench, until } from '@motorlife/testbed';
import { randomStream } from '@motorlife/weibull';
import { onDatabases } from '../testing/databases.ts';
import { END_LEASES } from '../testing/fleets.ts';
import { Workload } from '../testing/workload.ts';

// `npm run kills` sets these.
const KILLS = Number(process.env.KILLS ?? 20);
const SEED = Number(process.env.KILLS_SEED ?? 1);

/** Jest holds back what goes to the console until a test has ended. */
function showProgress(text) {
  if (process.env.KILLS) process.stderr.write(`${text}\n`);
}

onDatabases(
  ({ server, cluster }) => {
    const bench = new TestBench('Bench');
    afterAll(() => bench.remove());

    test(
      `${KILLS} kills at random moments (seed ${SEED}) lose nothing that was acknowledged, and fail no job`,
      async () => {
        const workload = await new Workload().prepare(server);
        const random = randomStream(SEED, 0);
        const finished = () => ({ ...workload.finished, push: bench.counts.pushed });
        // A push that waits for its job outlasts a kill, if the server comes back at the same address.
        const port = String(await freePort());
        async function restart() {
          // Saves waiting 10 s for the dead worker's leases, during which no job would be under way at a kill.
          await cluster?.connected((client) => client.query(END_LEASES));
          return server.start('--port', port);
        }
        let running = server.kill().then(restart);
        await running;

        async function untilDue(kill) {
          const written = workload.batches.size;
          const before = finished();
          // From the first acknowledged write, so that a slow machine does not kill an idle server.
          await until('a write', () => workload.batches.size > written);
          // Every other kill finds jobs in full swing, at any speed. The next hits the second try of those.
          const hasEachFinished = () => Object.entries(finished()).every(([kind, count]) => count > before[kind]);
          if (kill % 2 === 1) await until('a job of each kind', hasEachFinished);
          await sleep(700 * random());
        }
        let isOver = false;
        async function keepPushing() {
          while (!isOver) await bench.pushAnother(() => running);
        }
        const pushing = keepPushing();
        for (let kill = 1; kill <= KILLS; kill++) {
          const working = workload.during(() => false);
          await Promise.race([untilDue(kill), working, pushing]);
          running = Promise.all([server.kill(), working]).then(restart);
          await running;
          const done = Object.entries(finished()).map(([kind, count]) => `${kind} ${count}`);
          showProgress(`${cluster ? 'PostgreSQL' : 'PGlite'}, kill ${kill} of ${KILLS}. Finished: ${done.join(', ')}`);
        }
        isOver = true;
        await pushing;

        await workload.expectKept(server, workload.acknowledged());
        expect(await bench.importsOn(server)).toBe(bench.counts.pushed);
      },
      60_000 + KILLS * 30_000,
    );
  },
  { MOTORLIFE_MAX_QUEUED_JOBS: '1000', MOTORLIFE_STEADY_SECONDS: '1' },
);
