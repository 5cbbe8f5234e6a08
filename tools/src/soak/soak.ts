import { setTimeout as sleep } from 'node:timers/promises';
import { until, type Fleet, type TestBench } from '@motorlife/testbed';
import { checkLogs, checkMemory, checkPushes, checkTrail, checkWrites, type Finding } from './checks.ts';
import { Client, PASSWORD } from './client.ts';
import { Faults, type Fault, type Part } from './faults.ts';
import { checkCancelling, checkJobs, checkTakeovers } from './job-checks.ts';
import { Load } from './load.ts';
import { SAMPLE_MS, type Growth, type MemoryProbe, type Span } from './memory.ts';
import { checkSessions } from './session-checks.ts';

export interface Form {
  /** Each fault comes at least once, however long that takes. */
  readonly seconds: number;
  readonly pauseSeconds: number;
  /** Whether some outages outlast the retries of the servers. */
  readonly hasLongOutages: boolean;
  /** In MB. */
  readonly mostGrowth: Readonly<Record<keyof Growth, number>>;
}

/** What the soak runs on. Its caller removes these, however it ends. */
export interface Rig {
  readonly fleet: Fleet;
  readonly bench: TestBench;
  readonly probe: MemoryProbe;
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
export async function soak({ fleet, bench, probe }: Rig, form: Form, onStep: () => void): Promise<Finding[]> {
  const [steadyServer, restlessServer, steadyWorker, restlessWorker] = await Promise.all([
    fleet.server(),
    fleet.server(),
    fleet.worker(),
    fleet.worker(),
  ]);
  const steady = [steadyServer, steadyWorker];
  const restless = [restlessServer, restlessWorker];
  const servers = [steadyServer, restlessServer];
  const faults = new Faults(fleet);
  const { first, round } = planOf(faults, form, steady, restless);
  const load = new Load(servers, bench);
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
  // On a fast machine, each quarter must still hold samples of memory. On a slow one, the load must get to each kind of work.
  await sleep(Math.max(0, steadySince + 8 * SAMPLE_MS - Date.now()));
  const hasDoneEach = () => bench.counts.pushed > 1 && Object.values(load.counts).every((count) => count > 0);
  await Promise.race([until('work of each kind', hasDoneEach), load.ended]);
  await load.stop();

  // The first quarter goes by while code is compiled and caches fill.
  const quarter = (Date.now() - steadySince) / 4;
  const span = (number: number): Span => [steadySince + (number - 1) * quarter, steadySince + number * quarter];
  const memory = steady.map((part) => {
    const growth = probe.growthOf(part.process!.child.pid!, [span(2), span(4)]);
    return checkMemory(part === steadyServer ? 'server' : 'worker', growth, form.mostGrowth);
  });
  const total = (what: keyof Client['counts']) => load.labs.reduce((sum, { counts }) => sum + counts[what], 0);
  const traffic = `${total('answered')} requests, ${total('repeated')} tries lost, ${faultCount} faults`;
  const cancelling = await checkCancelling(fleet, load, [steadyWorker, restlessWorker]);
  const client = new Client(servers, 'The administrator');
  const writes = await checkWrites(client, load);
  const processes = [...faults.ended, ...[...steady, ...restless].map(({ process }) => process!)];
  const sessionSecrets = load.labs.flatMap(({ sessions }) => sessions.map((cookie) => cookie.split('=')[1]!));
  return [
    { ...writes, measured: `${writes.measured}; ${traffic}` },
    await checkPushes(steadyServer, bench),
    await checkJobs(fleet, load),
    await checkTakeovers(fleet, faults.orphans),
    cancelling,
    await checkSessions(servers, load.labs),
    await checkTrail(client),
    ...memory,
    checkLogs(processes, [fleet.token, fleet.bucket!.settings.secretAccessKey, PASSWORD, ...sessionSecrets]),
  ];
}
