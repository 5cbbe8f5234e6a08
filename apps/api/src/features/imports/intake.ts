import { isSameName, type StoredFile } from '@motorlife/evidence';
import { message, refusal, type Message } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import type { Writing } from '../../platform/audit/write.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { imports, type ImportRow } from '../../schema/imports.ts';
import type { FileOutcome } from '../../schema/jobs.ts';
import type { Judge } from '../detection/judgings.ts';
import { isNamesake } from './file-names.ts';
import { importedMarks } from './imported-marks.ts';
import { hasBytesOf, isActive, Kinship, type Incoming } from './kinship.ts';
import { isGrowth } from './likeness.ts';
import { continuedImport, isNamedByFile, newMotorOf } from './log-motors.ts';
import { Overlap, type Decision } from './overlap.ts';
import { missesName } from './reading-settings.ts';
import { checkRepeats, sharedMotors } from './shared-motors.ts';
import { storeImport } from './store-import.ts';

const withMotor = (read: Incoming, motor: string): Incoming => ({ ...read, log: { ...read.log!, motors: [motor] } });

function outcomeOf({ superseded, replaced }: Decision): FileOutcome['outcome'] {
  if (replaced.length > 0) return 'replaced';
  return superseded.length > 0 ? 'extended' : 'added';
}

/** The files of one request on their way into a locked dataset. */
export class Intake {
  readonly outcomes = new Map<number, FileOutcome>();
  readonly warnings: Message[] = [];
  readonly losses: Message[] = [];
  readonly added = new Set<ImportRow>();

  /** @param imported the active imports, to which it adds. One that it retires stays in the list, marked as such */
  constructor(
    private readonly writing: Writing,
    public dataset: DatasetRow,
    readonly imported: ImportRow[],
    private readonly removed: readonly ImportRow[],
    private readonly kinship: Kinship,
    private readonly judge: Judge,
  ) {}

  noteUnchanged(index: number, file: StoredFile, old: ImportRow): void {
    const isShorter = this.kinship.likeness(index, old).rows === 'shorter';
    const hasItsName =
      isSameName(file.name, old.name) ||
      (isNamesake(file.name, old.name) && !isShorter && this.kinship.successorOf(old) === undefined);
    this.outcomes.set(index, { name: file.name, outcome: 'unchanged', importId: old.id });
    if (old.retirement === 'removed') this.warnings.push(message('import_was_removed', { file: file.name }));
    else if (!hasItsName) this.warnings.push(message('import_held_already', { file: file.name, other: old.name }));
    else if (isShorter) this.warnings.push(message('import_shorter', { file: file.name }));
  }

  /** @param pending the files that come after it */
  async take(incoming: Incoming, pending: readonly Incoming[], onProgress: (share: number) => void): Promise<void> {
    const { writing, imported, kinship } = this;
    const { request } = kinship;
    const plain = new Overlap(incoming, imported, kinship);
    const holder = plain.holder() ?? plain.removedAs(this.removed);
    if (holder) return this.keepAsCopy(incoming, holder);

    const continued = plain.grownFrom().length > 0 ? undefined : continuedImport(incoming, imported, kinship);
    const joined = continued ? withMotor(incoming, continued.log!.motors[0]!) : incoming;
    const overlap = new Overlap(joined, imported, kinship, continued !== undefined);
    const earlier = overlap.predecessors();
    const sharing = await sharedMotors(writing.sql, this.dataset, joined, imported, earlier);
    const decision = overlap.decide(sharing, this.removed);
    const entered = sharing.find(({ addedIn }) => !imported.some((old) => old.addedIn === addedIn));
    if (entered && !incoming.events && request.overlap !== 'append')
      throw refusal('import_motor_entered', { file: incoming.file.name, motor: entered.motor });
    await checkRepeats(writing.sql, this.dataset, incoming, earlier, request.overlap);

    const read = await this.settled(continued ? joined : this.named(incoming, decision, pending), decision);
    const step = await storeImport(writing, this.dataset, read, decision, onProgress);
    this.dataset = step.dataset;
    this.losses.push(...step.losses);
    imported.push(step.stored);
    kinship.noteStored(read, step.stored);
    this.noteStored(incoming, step.stored, decision, continued);
  }

  /** A log that was found to be another's copy need not be read again each night. */
  private async keepAsCopy(read: Incoming, holder: ImportRow): Promise<void> {
    this.noteUnchanged(read.index, read.file, holder);
    if (!read.log || hasBytesOf(holder, read.file) || this.kinship.likeness(read.index, holder).rows !== 'same') return;
    holder.copies = [...(holder.copies ?? []), read.file.id];
    await this.writing.sql.update(imports).set({ copies: holder.copies }).where(eq(imports.id, holder.id));
  }

  /** A motor keeps the name that it has, even if its file has moved or gained a namesake in another folder. */
  private named(read: Incoming, { superseded, replaced }: Decision, pending: readonly Incoming[]): Incoming {
    if (!isNamedByFile(read)) return read;
    const retired = [...superseded, ...replaced];
    const isItself = (old: ImportRow) =>
      isNamesake(old.name, read.file.name) || isGrowth(this.kinship.likeness(read.index, old).rows);
    const lacksFolder = (old: ImportRow) =>
      old.log?.motorsFrom === 'setting' && missesName(old.reading, read.file.name);
    const self = retired.find((old) => (isNamedByFile(old) || lacksFolder(old)) && isItself(old));
    if (self) {
      const { motors, motorsFrom } = self.log!;
      const reading = { ...read.reading, motor_pattern: self.reading.motor_pattern };
      return { ...read, reading, log: { ...read.log!, motors, motorsFrom } };
    }
    const staying = this.imported.filter((old) => isActive(old) && !retired.includes(old));
    return withMotor(read, newMotorOf(read, staying, pending, this.kinship));
  }

  /** A file that was chosen without its folder keeps the path that it had, and events get their ages. */
  private async settled(read: Incoming, { superseded, replaced }: Decision): Promise<Incoming> {
    const retired = [...superseded, ...replaced];
    const fuller = retired.find(({ name }) => name.length > read.file.name.length && isSameName(name, read.file.name));
    const file = { ...read.file, name: fuller?.name ?? read.file.name };
    if (!read.events) return { ...read, file };
    const marks = { name: read.file.name, events: read.events, bareAges: read.bareAges! };
    const events = await importedMarks(this.writing.sql, this.judge, marks, this.imported.filter(isActive), retired);
    return { ...read, file, events };
  }

  private noteStored({ index, file }: Incoming, stored: ImportRow, decision: Decision, continued?: ImportRow) {
    const { superseded, replaced } = decision;
    const { name } = file;
    this.warnings.push(...stored.warnings);
    for (const old of superseded.filter((file) => !isSameName(file.name, name)))
      this.warnings.push(message('import_held_already', { file: old.name, other: name }));
    for (const old of replaced) this.warnings.push(message('import_replaced', { file: name, other: old.name }));
    const outcome = outcomeOf(decision);
    this.outcomes.set(index, { name, outcome, importId: stored.id });
    if (continued && outcome === 'added')
      this.warnings.push(
        message('import_continues', { file: name, other: continued.name, motor: stored.log!.motors[0]! }),
      );
    else if (outcome === 'added' || superseded.some((old) => this.added.has(old))) this.added.add(stored);
  }
}
