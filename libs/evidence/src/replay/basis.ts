import type { Amendment } from '@motorlife/export';
import type { ChangedRecord } from '../chain/chain.ts';
import type { CheckedLine } from '../chain/check-chain.ts';
import { conditionsOf, runsInForce } from '../dataset/run-conditions.ts';
import type { MotorConditions, ReplayedRun } from '../dataset/run-conditions.ts';
import { isSameName } from '../trail/file-names.ts';
import { idOf, placeOf } from '../trail/places.ts';
import type { HeldFile, TrailEvent, TrailRecord, TrailTestRun } from '../trail/rows.ts';

export interface TracedAmendment extends Amendment {
  readonly id: string;
  readonly sequence: number;
}

/** What one version of a dataset consists of, but for what can be read from its files. */
export interface Basis {
  readonly held: readonly HeldFile[];
  /** The latest revisions that people entered or made, excluded ones too, and the marks that stand at a sample. */
  readonly records: readonly TrailRecord[];
  readonly events: readonly TrailEvent[];
  /** Of the logged motors, from their test runs. */
  readonly conditions: ReadonlyMap<string, MotorConditions>;
  /** What people did to it, oldest first. */
  readonly amendments: readonly TracedAmendment[];
}

type Row = TrailRecord | TrailEvent;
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

  private readonly takenOut = new Set<string>();
  private readonly serials = new Map<string, string>();
  private readonly runs = new Map<string, ReplayedRun>();
  /** The dataset's version at the entry in hand, which names it before any test run. */
  private reached = 0;

  constructor(
    private readonly datasetId: string,
    private readonly version: number,
  ) {}

  take(line: CheckedLine): void {
    if (!line.change || 'digest' in line.change.records) return;
    for (const record of line.change.records) {
      const fields = record.after as { version: number; serial: string };
      if (record.type === 'dataset' && record.id === this.datasetId) this.reached = fields.version;
      if (record.type === 'motor') this.serials.set(record.id, fields.serial);
      if (record.type === 'test_run') this.takeRun(line, record);
      if (record.type === 'import') this.takeFile(line, record);
      if (record.type === 'failure_record' || record.type === 'motor_event') this.takeRow(line, record, record.type);
    }
  }

  get basis(): Basis {
    const counts = (addedIn: number | null) => addedIn === null || !this.files.get(addedIn)?.retirement;
    const valid = (rows: Map<string, Row>) => [...rows.values()].filter(({ addedIn }) => counts(addedIn));
    return {
      held: [...this.files.values()].filter(({ retirement }) => !retirement),
      records: valid(this.rows.failure_record) as TrailRecord[],
      events: valid(this.rows.motor_event) as TrailEvent[],
      conditions: conditionsOf(runsInForce([...this.runs.values()], [...this.files.values()])),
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
    const earlier = file.retirement ? undefined : [...this.takenOut].find((name) => isSameName(name, file.name));
    if (earlier) this.takenOut.delete(earlier);
    if (file.retirement === 'removed') this.takenOut.add(file.name);
    const action = file.retirement ?? (earlier === undefined ? null : 'restored');
    if (!action || action === 'superseded') return;
    const revised = [...this.rows.failure_record.values(), ...this.rows.motor_event.values()];
    const heirs = (this.files.get(file.retiredIn!)?.carried ?? []).filter(({ addedIn }) => addedIn === file.addedIn);
    const carried = new Set(heirs.filter(({ isAmendmentLost }) => !isAmendmentLost).map(({ position }) => position));
    const isLost = (row: Row) => row.addedIn === file.addedIn && row.revision > 1 && !carried.has(row.position);
    const after = { revisedRows: revised.filter(isLost).length };
    const about = { subject: 'file', action, file: file.name, line: null, motor: null, before: null, after } as const;
    this.addStep(file.id, null, { ...this.step(line, record), ...about });
  }

  private takeRun(line: CheckedLine, record: ChangedRecord): void {
    const [before, after] = [record.before, record.after] as [TrailTestRun | null, TrailTestRun];
    if (after.datasetId !== this.datasetId || this.reached > this.version) return;
    const serial = this.serials.get(after.motorId) ?? after.motorId;
    this.runs.set(record.id, { ...after, serial, addedIn: this.runs.get(record.id)?.addedIn ?? this.reached });
    // A temperature that is given for the first time is just data.
    const wasGiven = before !== null && (before.temperature !== null || this.histories.has(record.id));
    if (!wasGiven || before.temperature === after.temperature) return;
    const about = { subject: 'test_run', action: 'corrected', file: null, line: null, motor: serial } as const;
    this.addStep(record.id, null, { ...this.step(line, record), ...about });
  }

  private addStep(id: string, addedIn: number | null, step: TracedAmendment): void {
    this.histories.set(id, { addedIn, steps: [...(this.histories.get(id)?.steps ?? []), step] });
  }

  private takeRow(line: CheckedLine, record: ChangedRecord, subject: 'failure_record' | 'motor_event'): void {
    const { id, revision } = record;
    const row = { ...record.after, ...placeOf(id), revision } as Row;
    if (row.datasetId !== this.datasetId || row.validFrom > this.version) return;
    const file = this.files.get(row.addedIn);
    // Where a file's mark has no age, only the trail knows at which sample it stands.
    const isPinned = 'moment' in row && row.moment !== null;
    if (!file || row.revision > 1 || isPinned) this.rows[subject].set(id, row);
    // Any event overrides what the sensors say, but a first failure record is just data.
    if (subject === 'failure_record' && row.revision === 1) return;

    const action = ACTIONS[line.change!.action.split('.')[1]!] ?? 'added';
    const about = { subject, action, file: file?.name ?? null, line: row.line, motor: row.motorSerial };
    if (!row.carriedFrom) return this.addStep(id, row.addedIn, { ...this.step(line, record), ...about });
    const moved = file?.carried?.find(({ addedIn, to }) => addedIn === row.carriedFrom && to === row.position);
    const earlier = { ...row, addedIn: row.carriedFrom, position: moved?.position ?? row.position };
    const carried = this.histories.get(idOf(earlier))?.steps ?? [];
    this.histories.set(id, { addedIn: row.addedIn, steps: carried.map((step) => ({ ...step, id })) });
  }
}
