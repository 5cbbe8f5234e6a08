import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { until } from '@motorlife/testbed';
import { randomStream } from '@motorlife/weibull';
import { onDatabases } from '../testing/databases.ts';
import { END_LEASES } from '../testing/fleets.ts';
import { Workload } from '../testing/workload.ts';

// `npm run kills` sets these.
const KILLS = Number(process.env.KILLS ?? 20);
const SEED = Number(process.env.KILLS_SEED ?? 1);

onDatabases(
  (stage) => {
    test(
      `${KILLS} kills at random moments (seed ${SEED}) lose nothing that was acknowledged, and leave nothing half done`,
      async () => {
        const { server, cluster } = stage;
        const workload = await new Workload().prepare(server);
        const random = randomStream(SEED, 0);
        for (let kill = 0; kill < KILLS; kill++) {
          const written = workload.batches.size;
          const finished = { ...workload.finished };
          const working = workload.during(() => false);
          // From the first acknowledged write, so that a slow machine does not kill an idle server.
          await until('a write', () => workload.batches.size > written);
          // Every other kill finds jobs in full swing, at any speed. The next hits the second try of those.
          if (kill % 2 === 0) {
            const hasFinished = (kind) => workload.finished[kind] > finished[kind];
            await until('a job of each kind', () => hasFinished('import') && hasFinished('analysis'));
          }
          await sleep(700 * random());
          await Promise.all([server.kill(), working]);
          // Saves waiting 10 s for the dead worker's leases, during which no job would be under way at a kill.
          await cluster?.connected((client) => client.query(END_LEASES));
          await server.start();
        }
        const { jobs } = await workload.expectKept(server, workload.acknowledged());
        expect(new Set(jobs.filter(({ status }) => status === 'SUCCEEDED').map(({ kind }) => kind)).size).toBe(2);
      },
      60_000 + KILLS * 30_000,
    );
  },
  { MOTORLIFE_MAX_QUEUED_JOBS: '1000', MOTORLIFE_STEADY_SECONDS: '1' },
);
