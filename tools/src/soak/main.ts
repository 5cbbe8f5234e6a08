// npm run soak -- [short]. It prints the table of docs/performance.md, and fails if a check does.
import { once } from 'node:events';
import { Fleet, TestBench } from '@motorlife/testbed';
import { LEASE_SECONDS } from './faults.ts';
import { MemoryProbe } from './memory.ts';
import { soak, type Form } from './soak.ts';

const FORMS: Readonly<Record<string, Form>> = {
  full: { seconds: 195, pauseSeconds: 4, hasLongOutages: true, mostGrowth: { heap: 5, buffers: 30, resident: 200 } },
  // Its few samples may all find a thread at work, so only a gross leak shows.
  short: { seconds: 0, pauseSeconds: 0.7, hasLongOutages: false, mostGrowth: { heap: 20, buffers: 60, resident: 400 } },
};
/** The longest time from one fault to the next. Only a job or a process that is stuck takes so long. */
const STUCK_SECONDS = 150;

const form = FORMS[process.argv[2] ?? 'full'];
if (!form) throw new Error(`The forms are: ${Object.keys(FORMS).join(', ')}`);

const probe = new MemoryProbe();
const fleet = new Fleet('bucket', {
  ...probe.environment,
  MOTORLIFE_LEASE_SECONDS: String(LEASE_SECONDS),
  MOTORLIFE_STEADY_SECONDS: '1',
});
const bench = new TestBench('Simulated-bench');
const failing = (reason: string) => () => Promise.reject(new Error(reason));
let patience: NodeJS.Timeout;
const stuck = new Promise((resolve) => {
  patience = setTimeout(resolve, 1000 * STUCK_SECONDS);
});
try {
  const findings = await Promise.race([
    fleet.start().then(() => soak({ fleet, bench, probe }, form, () => patience.refresh())),
    stuck.then(failing('A job or a process is stuck')),
    ...['SIGINT', 'SIGTERM'].map((signal) => once(process, signal).then(failing('Interrupted'))),
  ]);
  console.log('| Check | Measured | Outcome |\n| --- | --- | --- |');
  for (const { check, measured, problems } of findings)
    console.log(`| ${check} | ${measured} | ${problems.length > 0 ? '**failed**' : 'passed'} |`);
  for (const problem of findings.flatMap(({ problems }) => problems.slice(0, 10))) console.error(problem);
  process.exitCode = findings.some(({ problems }) => problems.length > 0) ? 1 : 0;
} catch (error) {
  console.error(error);
  process.exitCode = 1;
} finally {
  await Promise.all([fleet.stop(), bench.remove()]);
  probe.remove();
}
console.log(`\nThe soak ${process.exitCode ? 'failed' : 'passed'}, after ${process.uptime().toFixed(0)} s.`);
// After a failure, labs are still waiting for the servers.
process.exit();
