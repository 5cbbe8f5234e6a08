import type { Amendment } from '@motorlife/export';
import type { ChangedRecord } from '../chain/chain.ts';
import { listedRecordsOf } from '../chain/changes.ts';
import type { CheckedLine } from '../chain/check-chain.ts';
import { conditionsOf, runsInForce } from '../dataset/run-conditions.ts';
import { isSameName } from '../trail/file-names.ts';
import { idOf, placeOf } from '../trail/places.ts';
import type { TrailEvent, TrailImport, TrailRecord } from '../trail/rows.ts';
import type { Basis, TracedAmendment } from './basis.ts';
import { ReplayedMotors } from './replayed-motors.ts';
import { stepOf } from './steps.ts';

type Row = TrailRecord | TrailEvent;
type RowType = 'failure_record' | 'motor_event';

/** The amendments of one row or file. */
interface History {
  /** The version that added the row. Null for a file, whose history counts whatever is retired. */
  readonly addedIn: number | null;
  readonly steps: readonly TracedAmendment[];
}

/** By the verb of an entry's action, as in `failure_record.correct`. */
const ACTIONS: Readonly<Record<string, Amendment['action']>> = {
  correct: 'corrected',
  exclude: 'excluded',
  restore: 'restored',
};

/** Builds a `Basis` from the trail alone, so that the server and an outsider with a bundle come to the same one. */
export class Replay {
  /** By the version that added each. */
  private readonly files = new Map<number, TrailImport>();
  private readonly rows = { failure_record: new Map<string, Row>(), motor_event: new Map<string, Row>() };
  /** By the id of what was amended. */
  private readonly histories = new Map<string, History>();
  /** The names of the files that were removed, and have not been imported again. */
  private readonly removedNames = new Set<string>();
  private readonly motors: ReplayedMotors;

  constructor(
    private readonly datasetId: string,
    private readonly version: number,
  ) {
    this.motors = new ReplayedMotors(datasetId, version);
  }

  take(line: CheckedLine): void {
    for (const record of listedRecordsOf(line.change)) {
      const { type } = record;
      this.motors.take(line, record);
      if (type === 'import') this.takeFile(line, record);
      if (type === 'failure_record' || type === 'motor_event') this.takeRow(line, record, type);
    }
  }

  get basis(): Basis {
    const files = [...this.files.values()];
    const isInForce = ({ addedIn }: Row | History) => addedIn === null || !this.files.get(addedIn)?.retirement;
    return {
      files: files.filter(({ retirement }) => !retirement),
      records: [...this.rows.failure_record.values()].filter(isInForce) as TrailRecord[],
      events: [...this.rows.motor_event.values()].filter(isInForce) as TrailEvent[],
      conditions: conditionsOf(runsInForce([...this.motors.runs.values()], files)),
      attributes: this.motors.attributes,
      amendments: [...this.histories.values()]
        .filter(isInForce)
        .flatMap(({ steps }) => steps)
        .concat(this.motors.amendments)
        .sort((a, b) => a.sequence - b.sequence),
    };
  }

  private addStep(addedIn: number | null, step: TracedAmendment): void {
    const earlierSteps = this.histories.get(step.id)?.steps ?? [];
    this.histories.set(step.id, { addedIn, steps: [...earlierSteps, step] });
  }

  private takeFile(line: CheckedLine, record: ChangedRecord): void {
    const file = { ...record.after, id: record.id } as TrailImport;
    if (file.datasetId !== this.datasetId || (file.retiredIn ?? file.addedIn) > this.version) return;
    this.files.set(file.addedIn, file);
    if (file.retirement === 'superseded') return;
    if (file.retirement === 'removed') this.removedNames.add(file.name);
    if (!file.retirement) {
      // A new file is an amendment only if it brings back one that was removed.
      const removedName = [...this.removedNames].find((name) => isSameName(name, file.name));
      if (removedName === undefined) return;
      this.removedNames.delete(removedName);
    }
    const action = file.retirement ?? 'restored';
    const after = { revisedRows: this.countLostRevisions(file) };
    const about = { subject: 'file', action, file: file.name, line: null, motor: null, before: null, after } as const;
    this.addStep(null, { ...stepOf(line, record), ...about });
  }

  /** Counts the rows of a file that people revised, and whose revisions did not pass to the file that replaced it. */
  private countLostRevisions({ addedIn, retiredIn }: TrailImport): number {
    const carriedRows = this.files.get(retiredIn!)?.carried ?? [];
    const keptRows = carriedRows.filter((row) => row.addedIn === addedIn && !row.isAmendmentLost);
    const keptPositions = new Set(keptRows.map(({ position }) => position));
    const rows = [...this.rows.failure_record.values(), ...this.rows.motor_event.values()];
    return rows.filter((row) => row.addedIn === addedIn && row.revision > 1 && !keptPositions.has(row.position)).length;
  }

  private takeRow(line: CheckedLine, record: ChangedRecord, subject: RowType): void {
    const { id, revision } = record;
    const row = { ...record.after, ...placeOf(id), revision } as Row;
    if (row.datasetId !== this.datasetId || row.validFrom > this.version) return;
    const file = this.files.get(row.addedIn);
    // Where a file's mark has no age, only the trail knows at which sample it stands.
    const isPinned = subject === 'motor_event' && ((row as TrailEvent).moment ?? null) !== null;
    if (!file || row.revision > 1 || isPinned) this.rows[subject].set(id, row);

    // Any event overrides what the sensors say, but a first failure record is just data.
    if (subject === 'failure_record' && row.revision === 1) return;
    if (row.carriedFrom) return this.carryHistory(id, row, row.carriedFrom);
    const action = ACTIONS[line.change!.action.split('.')[1]!] ?? 'added';
    const about = { subject, action, file: file?.name ?? null, line: row.line, motor: row.motorSerial };
    this.addStep(row.addedIn, { ...stepOf(line, record), ...about });
  }

  /** Gives a row the history of the row that it was in an earlier version of its file. */
  private carryHistory(id: string, row: Row, carriedFrom: number): void {
    const carriedRows = this.files.get(row.addedIn)?.carried;
    const moved = carriedRows?.find(({ addedIn, to }) => addedIn === carriedFrom && to === row.position);
    const earlierId = idOf({ ...row, addedIn: carriedFrom, position: moved?.position ?? row.position });
    const steps = this.histories.get(earlierId)?.steps ?? [];
    this.histories.set(id, { addedIn: row.addedIn, steps: steps.map((step) => ({ ...step, id })) });
  }
}
