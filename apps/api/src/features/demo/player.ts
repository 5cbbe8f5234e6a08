import { setTimeout as sleep } from 'node:timers/promises';
import { parseSettings, readingOf } from '@motorlife/domain';
import type { AuditActor } from '@motorlife/evidence';
import { eq } from 'drizzle-orm';
import { write } from '../../platform/audit/write.ts';
import type { Writing } from '../../platform/audit/write.ts';
import type { Platform } from '../../platform/runtime/platform.ts';
import { jobs } from '../../schema/jobs.ts';
import type { JobRow } from '../../schema/jobs.ts';
import { createDataset } from '../datasets/datasets.ts';
import { createDesign } from '../designs/designs.ts';
import type { DesignChangeInput } from '../designs/inputs.ts';
import { registerFile } from '../files/service.ts';
import type { ImportRequest } from '../imports/request.ts';
import { isFinished, startJob } from '../jobs/jobs.ts';

/** Does as one account what the API's operations do. */
export class Player {
  constructor(
    private readonly platform: Platform,
    readonly actor: AuditActor,
  ) {}

  write<T>(body: (writing: Writing) => Promise<T>): Promise<T> {
    return write(this.platform.database, this.actor, body);
  }

  async design(input: DesignChangeInput): Promise<string> {
    return (await this.write((writing) => createDesign(writing, input))).id;
  }

  async dataset(designId: string, name: string): Promise<string> {
    return (await this.write((writing) => createDataset(writing, { designId, name }))).id;
  }

  async import(datasetId: string, name: string, text: string): Promise<void> {
    const file = { ...(await this.platform.store.put([Buffer.from(text)])), name };
    await this.write((writing) => registerFile(writing, file));
    const request: ImportRequest = {
      files: [file],
      reading: readingOf(parseSettings()),
      isEvents: false,
      overlap: null,
    };
    await this.run({ kind: 'import', datasetId, request });
  }

  /** Gives the fit's id. */
  async analyse(datasetId: string, settings: object = {}): Promise<string> {
    return (await this.run({ kind: 'analysis', datasetId, request: settings })).fitId!;
  }

  private async run(asked: Pick<JobRow, 'kind' | 'datasetId' | 'request'>): Promise<JobRow> {
    const id = await startJob(this.platform, this.actor, asked);
    for (; ; await sleep(20)) {
      const job = (await this.platform.database.sql.select().from(jobs).where(eq(jobs.id, id)))[0]!;
      if (job.status === 'succeeded') return job;
      if (isFinished(job)) throw new Error(`A job of the demo failed: ${JSON.stringify(job.failure)}`);
    }
  }
}
