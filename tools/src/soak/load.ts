import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Campaign } from './campaign.ts';
import type { Client } from './client.ts';

const LABS = 4;
const STEPS_IN_A_CAMPAIGN = 30;
const PAUSE_MS = 50;
/** Such a log is over 8 MiB, and so goes to the bucket in parts. */
const LONG_LOG_HOURS = 800_000;

const life = (): number => 100 + randomInt(1e9) / 1e5;

function step(campaign: Campaign, number: number): Promise<void> {
  const { records } = campaign;
  if (records.length < 3) return campaign.enter(life());
  if (number === 3) return campaign.upload(LONG_LOG_HOURS + randomInt(1000));
  const steps = [
    () => campaign.enter(life()),
    () => campaign.correct(records[randomInt(records.length)]!, life()),
    () => campaign.upload(randomInt(100, 20_000)),
    () => campaign.analyse(180 + randomInt(9000) / 1000),
    () => campaign.browse(),
  ];
  return steps[randomInt(steps.length)]!();
}

/** A few labs, each of which does one thing at a time. Campaigns are of one size, so the load does not grow. */
export class Load {
  readonly campaigns: Campaign[] = [];
  /** Rejects as soon as a lab gets a wrong answer. */
  readonly ended: Promise<unknown>;
  private isStopping = false;

  constructor(private readonly client: Client) {
    this.ended = Promise.all(Array.from({ length: LABS }, (_, lab) => this.work(lab)));
  }

  /** Each lab ends the step that it is at, so that every write has been acknowledged. */
  stop(): Promise<unknown> {
    this.isStopping = true;
    return this.ended;
  }

  private async work(lab: number): Promise<void> {
    for (let round = 0; !this.isStopping; round++) {
      const campaign = new Campaign(this.client, `Simulated-${lab}-${round}`);
      this.campaigns.push(campaign);
      await campaign.open();
      for (let number = 0; number < STEPS_IN_A_CAMPAIGN && !this.isStopping; number++) {
        await step(campaign, number);
        await sleep(PAUSE_MS);
      }
    }
  }
}
