import type { ChangedRecord, CheckedLine } from '@motorlife/audit';
import type { Amendment } from '@motorlife/export';
import type { HeldFile } from '../analyses/dataset-set.ts';
import type { EventRow, RecordRow } from '../records/tables.ts';
import { idOf, placeOf } from '../records/validity.ts';

export interface TracedAmendment extends Amendment {
  readonly id: string;
  readonly sequence: number;
}

/** What one version of a dataset consists of, but for what can be read from its files. It is plain JSON. */
export interface Basis {
  readonly held: readonly HeldFile[];
  /** The latest revisions that people entered or made, excluded ones too. */
  readonly records: readonly RecordRow[];
  readonly events: readonly EventRow[];
  /** What people did to it, oldest first. */
  readonly amendments: readonly TracedAmendment[];
}

type Row = RecordRow | EventRow;
const ACTIONS: Readonly<Record<string, Amendment['action']>> = {
  correct: 'corrected',
  exclude: 'excluded',
  restore: 'restored',
};

/** Builds a `Basis` from the trail alone, so that the server and an outsider with a bundle come to the same one. */
export class Replay {
  private readonly files = new Map<number, HeldFile>();
  private readonly rows = { failure_record: new Map<string, Row>(), motor_event: new Map<string, Row>() };
  /** By the id of what they were made to, with the version that added it, unless that is a file. */
  private readonly histories = new Map<string, { addedIn: number | null; steps: TracedAmendment[] }>();

  constructor(
    private readonly datasetId: string,
    private readonly version: number,
  ) {}

  take(line: CheckedLine): void {
    if (!line.change || 'digest' in line.change.records) return;
    for (const record of line.change.records) {
      if (record.type === 'import') this.takeFile(line, record);
      if (record.type === 'failure_record' || record.type === 'motor_event') this.takeRow(line, record, record.type);
    }
  }

  get basis(): Basis {
    const counts = (addedIn: number | null) => addedIn === null || !this.files.get(addedIn)?.retirement;
    const valid = (rows: Map<string, Row>) => [...rows.values()].filter(({ addedIn }) => counts(addedIn));
    return {
      held: [...this.files.values()].filter(({ retirement }) => !retirement),
      records: valid(this.rows.failure_record) as RecordRow[],
      events: valid(this.rows.motor_event) as EventRow[],
      amendments: [...this.histories.values()]
        .flatMap(({ addedIn, steps }) => (counts(addedIn) ? steps : []))
        .sort((a, b) => a.sequence - b.sequence),
    };
  }

  private step({ sequence, at, change }: CheckedLine, { id, before, after }: ChangedRecord) {
    return { id, sequence, at, actor: change!.actor, reason: change!.reason, before, after: after! };
  }

  private takeFile(line: CheckedLine, record: ChangedRecord): void {
    const file = { ...record.after, id: record.id } as HeldFile;
    if (file.datasetId !== this.datasetId || (file.retiredIn ?? file.addedIn) > this.version) return;
    this.files.set(file.addedIn, file);
    const action = file.retirement;
    if (action === null || action === 'superseded') return;
    const about = {
      subject: 'file',
      action,
      file: file.name,
      line: null,
      motor: null,
      before: null,
      after: {},
    } as const;
    this.histories.set(file.id, { addedIn: null, steps: [{ ...this.step(line, record), ...about }] });
  }

  private takeRow(line: CheckedLine, record: ChangedRecord, subject: 'failure_record' | 'motor_event'): void {
    const { id, revision } = record;
    const row = { ...record.after, ...placeOf(id), revision } as Row;
    if (row.datasetId !== this.datasetId || row.validFrom > this.version) return;
    const file = this.files.get(row.addedIn);
    if (!file || row.revision > 1) this.rows[subject].set(id, row);
    // Any event overrides what the sensors say, but a first failure record is just data.
    if (subject === 'failure_record' && row.revision === 1) return;

    const action = ACTIONS[line.change!.action.split('.')[1]!] ?? 'added';
    const about = { subject, action, file: file?.name ?? null, line: row.line, motor: row.motorSerial };
    const steps = row.carriedFrom
      ? (this.histories.get(idOf({ ...row, addedIn: row.carriedFrom }))?.steps ?? []).map((step) => ({ ...step, id }))
      : [...(this.histories.get(id)?.steps ?? []), { ...this.step(line, record), ...about }];
    this.histories.set(id, { addedIn: row.addedIn, steps });
  }
}
