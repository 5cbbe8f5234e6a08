import { setTimeout as sleep } from 'node:timers/promises';
import { until, type Fleet } from '@motorlife/testbed';
import { checkJobs, checkLogs, checkMemory, checkTrail, checkWrites, type Finding } from './checks.ts';
import { Client } from './client.ts';
import { Faults, type Fault, type Part } from './faults.ts';
import { Load } from './load.ts';
import { SAMPLE_MS, type Growth, type MemoryProbe, type Span } from './memory.ts';

export interface Form {
  /** Each fault comes at least once, however long that takes. */
  readonly seconds: number;
  readonly pauseSeconds: number;
  /** Whether some outages outlast the retries of the servers. */
  readonly hasLongOutages: boolean;
  /** In MB. */
  readonly mostGrowth: Readonly<Record<keyof Growth, number>>;
}

/** One server and one worker are restarted first, and then left to run, so that a leak in them has time to show. */
function planOf(faults: Faults, { hasLongOutages }: Form, steady: readonly Part[], [server, worker]: readonly Part[]) {
  const first = steady.map(faults.drain);
  const round: Fault[] = [
    faults.crash(worker!),
    faults.crash(server!),
    faults.database('immediate', 0),
    faults.bucket(['server']),
    faults.suspend(steady[1]!),
  ];
  if (!hasLongOutages) return { first, round };
  first.push(...steady.map(faults.crash), faults.bucket(['server', 'master']));
  round.push(faults.drain(server!), faults.database('fast', 7), faults.drain(worker!), faults.suspend(server!));
  return { first, round };
}

/** Runs two servers and two workers under load while it breaks each part, and then checks what is left. */
export async function soak(fleet: Fleet, probe: MemoryProbe, form: Form, onStep: () => void): Promise<Finding[]> {
  const [steadyServer, restlessServer, steadyWorker, restlessWorker] = await Promise.all([
    fleet.server(),
    fleet.server(),
    fleet.worker(),
    fleet.worker(),
  ]);
  const steady = [steadyServer, steadyWorker];
  const restless = [restlessServer, restlessWorker];
  const client = new Client([steadyServer, restlessServer]);
  const faults = new Faults(fleet);
  const { first, round } = planOf(faults, form, steady, restless);
  const load = new Load(client);
  const end = Date.now() + 1000 * form.seconds;

  let faultCount = 0;
  async function inflict(fault: Fault): Promise<void> {
    await Promise.race([fault().then(() => sleep(1000 * form.pauseSeconds)), load.ended]);
    const dead = [...steady, ...restless].find(
      ({ process }) => process!.child.exitCode !== null || process!.child.signalCode,
    );
    if (dead) throw new Error(`A process ended by itself: ${dead.process!.output.stderr.slice(-2000)}`);
    faultCount++;
    onStep();
  }
  for (const fault of first) await inflict(fault);
  const steadySince = Date.now();
  for (let turn = 0; turn < round.length || Date.now() < end; turn++) await inflict(round[turn % round.length]!);
  // On a fast machine, each quarter must still hold samples of memory. On a slow one, the load must get to its fits.
  await sleep(Math.max(0, steadySince + 8 * SAMPLE_MS - Date.now()));
  await until('a fit', () => load.campaigns.some(({ fitIds }) => fitIds.length > 0));
  await load.stop();

  // The first quarter goes by while code is compiled and caches fill.
  const quarter = (Date.now() - steadySince) / 4;
  const span = (number: number): Span => [steadySince + (number - 1) * quarter, steadySince + number * quarter];
  const memory = steady.map((part) => {
    const growth = probe.growthOf(part.process!.child.pid!, [span(2), span(4)]);
    return checkMemory(part === steadyServer ? 'server' : 'worker', growth, form.mostGrowth);
  });
  const { answered, repeated } = client.counts;
  const writes = await checkWrites(client, load.campaigns);
  const processes = [...faults.ended, ...[...steady, ...restless].map(({ process }) => process!)];
  return [
    { ...writes, measured: `${writes.measured}; ${answered} requests, ${repeated} tries lost, ${faultCount} faults` },
    // A full run without a takeover has not tested the fence. In a short one, each job may end just before its fault.
    await checkJobs(fleet, form.hasLongOutages ? 1 : 0),
    await checkTrail(client),
    ...memory,
    checkLogs(processes, [fleet.token, fleet.bucket!.settings.secretAccessKey]),
  ];
}
