import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestBench, TestServer } from '@motorlife/testbed';
import { Campaign } from './campaign.ts';
import { Client } from './client.ts';

/** The account of the one lab that cancels jobs. */
export const CANCELLER = 'Canceller';
const OTHER_LABS = ['Lab-1', 'Lab-2', 'Lab-3'];
const STEPS_IN_A_CAMPAIGN = 30;
const LEAST_RECORDS = 3;
const PAUSE_MS = 50;
/** A push starts a process, and a cancellation ends a thread, so each of them takes a longer pause. */
const LONG_PAUSE_MS = 1000;
/** Such a log is over 8 MiB, and so goes to the bucket in parts. */
const LONG_LOG_HOURS = 800_000;

type Step = (campaign: Campaign, number: number) => Promise<void>;

const life = (): number => 100 + randomInt(1e9) / 1e5;
const newThreshold = (): number => 180 + randomInt(9000) / 1000;

const usualStep: Step = (campaign, number) => {
  const { records, client } = campaign;
  if (number === 0) return campaign.upload(LONG_LOG_HOURS + randomInt(1000));
  const steps = [
    () => campaign.enter(life()),
    () => campaign.correct(records[randomInt(records.length)]!, life()),
    () => campaign.upload(randomInt(100, 20_000)),
    () => campaign.analyse(newThreshold()),
    () => client.signIn().then(() => campaign.browse()),
  ];
  return steps[randomInt(steps.length)]!();
};

/** A cancelled job must not hold back the next of its dataset. */
const cancellingStep: Step = async (campaign, number) => {
  await campaign.cancel(number % 2 === 0 ? 'running' : 'at_once');
  await campaign.analyse(newThreshold());
  await sleep(LONG_PAUSE_MS);
};

/** A few labs and a bench, each of which does one thing at a time. Campaigns are of one size, so the load does not grow. */
export class Load {
  readonly campaigns: Campaign[] = [];
  readonly labs: readonly Client[];
  /** Rejects as soon as a lab or the bench gets a wrong answer. */
  readonly ended: Promise<unknown>;
  private isStopping = false;

  constructor(servers: readonly TestServer[], bench: TestBench) {
    this.labs = [...OTHER_LABS, CANCELLER].map((name) => new Client(servers, name));
    const working = this.labs.map((lab) => this.work(lab, lab.name === CANCELLER ? cancellingStep : usualStep));
    this.ended = Promise.all([...working, this.push(bench, new Client(servers, 'Bench'))]);
  }

  /** How much of each kind of write has been acknowledged. */
  get counts() {
    const records = this.campaigns.flatMap((campaign) => campaign.records);
    return {
      records: records.length,
      corrections: records.reduce((sum, { revision }) => sum + revision - 1, 0),
      logs: this.campaigns.flatMap(({ logs }) => logs).length,
      fits: this.campaigns.flatMap(({ fitIds }) => fitIds).length,
    };
  }

  /** Each ends the step that it is at, so that every write has been acknowledged. */
  stop(): Promise<unknown> {
    this.isStopping = true;
    return this.ended;
  }

  private async work(lab: Client, step: Step): Promise<void> {
    await lab.makeAccount();
    await lab.signIn();
    for (let round = 0; !this.isStopping; round++) {
      const campaign = new Campaign(lab, `Simulated-${lab.name}-${round}`);
      this.campaigns.push(campaign);
      await campaign.open();
      while (campaign.records.length < LEAST_RECORDS) await campaign.enter(life());
      for (let number = 0; number < STEPS_IN_A_CAMPAIGN && !this.isStopping; number++) {
        await step(campaign, number);
        await sleep(PAUSE_MS);
      }
    }
  }

  private async push(bench: TestBench, balancer: Client): Promise<void> {
    while (!this.isStopping) await bench.pushAnother(() => sleep(LONG_PAUSE_MS, balancer.nextServer()));
  }
}
