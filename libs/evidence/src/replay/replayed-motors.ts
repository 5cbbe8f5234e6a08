import type { ChangedRecord } from '../chain/chain.ts';
import { listedRecordsOf } from '../chain/changes.ts';
import type { CheckedLine } from '../chain/check-chain.ts';
import type { MotorAttributes } from '../dataset/level-sources.ts';
import { RUN_CONDITIONS, type ReplayedRun } from '../dataset/run-conditions.ts';
import type { TrailMotor, TrailTestRun } from '../trail/rows.ts';
import type { TracedAmendment } from './basis.ts';
import { stepOf } from './steps.ts';

const CORRECTED = { action: 'corrected', file: null, line: null } as const;

/** The motors and the test runs of one version of a dataset, as the trail has them. */
export class ReplayedMotors {
  /** By their ids. */
  readonly runs = new Map<string, ReplayedRun>();
  readonly amendments: TracedAmendment[] = [];
  private readonly motors = new Map<string, TrailMotor>();
  /** Each run's conditions that have been given, as `ID CONDITION`. */
  private readonly given = new Set<string>();
  private designId: string | undefined;
  /** The dataset's version as far as the trail has been read. An entry lists the dataset before any motor or test run. */
  private versionSoFar = 0;

  constructor(
    private readonly datasetId: string,
    private readonly version: number,
  ) {}

  take(line: CheckedLine, record: ChangedRecord): void {
    if (record.type === 'dataset' && record.id === this.datasetId) {
      const { version, designId } = record.after as { version: number; designId: string };
      this.versionSoFar = version;
      this.designId = designId;
    }
    if (this.versionSoFar > this.version) return;
    if (record.type === 'motor') this.takeMotor(line, record);
    if (record.type === 'test_run') this.takeRun(line, record);
  }

  /** Motors of other designs may have the same serials. */
  get attributes(): MotorAttributes {
    const ofDesign = [...this.motors.values()].filter(({ designId }) => designId === this.designId);
    return new Map(ofDesign.map(({ serial, attributes }) => [serial, attributes]));
  }

  private takeMotor(line: CheckedLine, record: ChangedRecord): void {
    const motor = record.after as TrailMotor;
    this.motors.set(record.id, motor);
    // An edit lists a dataset only if a fit of it had used the attribute.
    const isOfDataset = ({ type, id }: ChangedRecord) => type === 'dataset' && id === this.datasetId;
    if (record.before === null || !listedRecordsOf(line.change).some(isOfDataset)) return;
    this.amendments.push({ ...stepOf(line, record), ...CORRECTED, subject: 'motor', motor: motor.serial });
  }

  private takeRun(line: CheckedLine, record: ChangedRecord): void {
    const before = record.before as TrailTestRun | null;
    const after = record.after as TrailTestRun;
    if (after.datasetId !== this.datasetId) return;
    const serial = this.motors.get(after.motorId)?.serial ?? after.motorId;
    const addedIn = this.runs.get(record.id)?.addedIn ?? this.versionSoFar;
    this.runs.set(record.id, { ...after, serial, addedIn });

    // A condition that is given for the first time is just data.
    const isAmended = RUN_CONDITIONS.some(
      (name) => this.given.has(`${record.id} ${name}`) && before?.[name] !== after[name],
    );
    for (const name of RUN_CONDITIONS) if (after[name] !== null) this.given.add(`${record.id} ${name}`);
    if (isAmended) this.amendments.push({ ...stepOf(line, record), ...CORRECTED, subject: 'test_run', motor: serial });
  }
}
