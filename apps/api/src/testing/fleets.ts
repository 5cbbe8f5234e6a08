import { afterAll, afterEach, beforeAll, describe } from '@jest/globals';
import { Fleet, HOW_TO_GET_SEAWEEDFS, logOf, POSTGRES_PROGRAMS, SEAWEEDFS, until } from '@motorlife/testbed';

/**
 * Declares tests on a fleet that keeps its files in a `bucket` or a `folder`. Workers last for one test. Unless
 * `environment` shortens them, no lease runs out, however slow the machine is.
 */
export function onFleet(files, declare, environment = {}) {
  const lack =
    (!POSTGRES_PROGRAMS && 'PostgreSQL (on Debian: apt-get install postgresql)') ||
    (files === 'bucket' && !SEAWEEDFS && `SeaweedFS: ${HOW_TO_GET_SEAWEEDFS}`);
  if (lack && !process.env.CI) {
    console.warn(`Skipped the tests on several machines, which need ${lack}`);
    return describe.skip(`with a ${files}`, () => declare({}));
  }
  const fleet = new Fleet(files, { MOTORLIFE_LEASE_SECONDS: '3600', ...environment });
  // At the file's start, and not `start`, so that other tests can run while the bucket warms up.
  beforeAll(() => Promise.all([fleet.cluster.start(), fleet.bucket?.launch()]));
  afterAll(() => fleet.stop());
  describe(`with a ${files}`, () => {
    afterEach(() => fleet.stopWorkers());
    declare(fleet);
  });
}

/** The first line that a server or a worker has logged, or will log, with these fields. */
export const logged = (part, fields) =>
  until(`the line ${JSON.stringify(fields)}`, () =>
    logOf(part).find((line) => Object.entries(fields).every(([name, value]) => line[name] === value)),
  );

/** Saves the wait for the leases of workers that were killed. */
export const END_LEASES = "update queue.job set heartbeat_seconds = 1, heartbeat_on = 'epoch' where state = 'active'";
