import { afterAll, afterEach, beforeAll, describe } from '@jest/globals';
import { Fleet, HOW_TO_GET_SEAWEEDFS, logOf, POSTGRES_PROGRAMS, SEAWEEDFS, until } from '@motorlife/testbed';

function missingProgram(files) {
  if (!POSTGRES_PROGRAMS) return 'PostgreSQL (on Debian: apt-get install postgresql)';
  if (files === 'bucket' && !SEAWEEDFS) return `SeaweedFS: ${HOW_TO_GET_SEAWEEDFS}`;
  return null;
}

/**
 * Declares tests on a fleet that keeps its files in a `bucket` or a `folder`. Workers last for one test. Unless
 * `environment` shortens them, no lease runs out, however slow the machine is.
 */
export function onFleet(files, declare, environment = {}) {
  const missing = missingProgram(files);
  if (missing && !process.env.CI) {
    console.warn(`Skipped the tests on several machines, which need ${missing}`);
    return describe.skip(`with a ${files}`, () => declare({}));
  }
  const fleet = new Fleet(files, { MOTORLIFE_LEASE_SECONDS: '3600', ...environment });
  // The bucket is only launched, and outside the `describe`, so that the file's other tests run while it warms up.
  beforeAll(() => Promise.all([fleet.cluster.start(), fleet.bucket?.launch()]));
  afterAll(() => fleet.stop());
  describe(`with a ${files}`, () => {
    afterEach(() => fleet.stopWorkers());
    declare(fleet);
  });
}

/** The first line that a server or a worker has logged, or will log, with these fields. */
export const logged = (command, fields) =>
  until(`the line ${JSON.stringify(fields)}`, () =>
    logOf(command).find((line) => Object.entries(fields).every(([name, value]) => line[name] === value)),
  );

/** SQL that ends every lease, so that a test need not wait for those of the workers that it has killed. */
export const END_LEASES = "update queue.job set heartbeat_seconds = 1, heartbeat_on = 'epoch' where state = 'active'";
