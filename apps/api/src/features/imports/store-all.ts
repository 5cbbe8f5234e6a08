import { isSameName } from '@motorlife/evidence';
import type { StoredFile } from '@motorlife/evidence';
import { InputError, message, refusal } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { eq } from 'drizzle-orm';
import type { Writing } from '../../platform/audit/write.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { imports } from '../../schema/imports.ts';
import type { ImportRow } from '../../schema/imports.ts';
import type { FileOutcome } from '../../schema/jobs.ts';
import { openDataset } from '../datasets/change-dataset.ts';
import { activeImports, removedImports } from '../datasets/held-imports.ts';
import type { Judge } from '../detection/judgings.ts';
import type { Attempt } from '../jobs/attempt.ts';
import { isNamesake } from './file-names.ts';
import { importedMarks } from './imported-marks.ts';
import { hasBytesOf, isActive, Kinship } from './kinship.ts';
import type { Incoming } from './kinship.ts';
import { isGrowth } from './likeness.ts';
import type { Likeness } from './likeness.ts';
import { checkContinuations, continuedImport, isNamedByFile, newMotorOf } from './log-motors.ts';
import { Overlap } from './overlap.ts';
import type { Decision } from './overlap.ts';
import { READ_SHARE } from './read-all.ts';
import type { Readings } from './read-all.ts';
import { missesName } from './reading-settings.ts';
import type { ImportRequest } from './request.ts';
import { checkRepeats, markedButUnlogged, sharedMotors } from './shared-motors.ts';
import { storeImport } from './store-import.ts';

/** After this many new rows, the planner's figures are too far off to wait for autovacuum, which PGlite lacks. */
const ANALYZE_FROM_ROWS = 10_000;

/** One answer lets go of all that a request would leave behind, so all of it is named at once. */
export class LossesRefused extends InputError {
  constructor(readonly losses: readonly Message[]) {
    super(losses[0]!);
  }
}

const withMotor = (read: Incoming, motor: string): Incoming => ({ ...read, log: { ...read.log!, motors: [motor] } });

/** The files of one request on their way into a locked dataset. */
class Intake {
  readonly outcomes = new Map<number, FileOutcome>();
  readonly warnings: Message[] = [];
  readonly losses: Message[] = [];
  readonly added = new Set<ImportRow>();

  /** @param held the active imports, to which it adds. One that it retires stays in the list, marked as such */
  constructor(
    private readonly writing: Writing,
    public dataset: DatasetRow,
    readonly held: ImportRow[],
    private readonly removed: readonly ImportRow[],
    private readonly kinship: Kinship,
    private readonly judge: Judge,
  ) {}

  noteUnchanged(index: number, file: StoredFile, old: ImportRow): void {
    const isShorter = this.kinship.likeness(index, old).rows === 'shorter';
    const hasItsName =
      isSameName(file.name, old.name) ||
      (isNamesake(file.name, old.name) && !isShorter && this.kinship.heirOf(old) === undefined);
    this.outcomes.set(index, { name: file.name, outcome: 'unchanged', importId: old.id });
    if (old.retirement === 'removed') this.warnings.push(message('import_was_removed', { file: file.name }));
    else if (!hasItsName) this.warnings.push(message('import_held_already', { file: file.name, other: old.name }));
    else if (isShorter) this.warnings.push(message('import_shorter', { file: file.name }));
  }

  /** @param pending the files that come after it */
  async take(given: Incoming, pending: readonly Incoming[], onProgress: (share: number) => void): Promise<void> {
    const { writing, held, kinship } = this;
    const { request } = kinship;
    const plain = new Overlap(given, held, kinship);
    const holder = plain.holder() ?? plain.removedAs(this.removed);
    if (holder) return this.keepAsCopy(given, holder);

    const continued = plain.grownFrom().length > 0 ? undefined : continuedImport(given, held, kinship);
    const joined = continued ? withMotor(given, continued.log!.motors[0]!) : given;
    const overlap = new Overlap(joined, held, kinship, continued !== undefined);
    const earlier = overlap.predecessors();
    const sharing = await sharedMotors(writing.sql, this.dataset, joined, held, earlier);
    const decision = overlap.decide(sharing, this.removed);
    const entered = sharing.find(({ addedIn }) => !held.some((old) => old.addedIn === addedIn));
    if (entered && !given.events && request.overlap !== 'append')
      throw refusal('import_motor_entered', { file: given.file.name, motor: entered.motor });
    await checkRepeats(writing.sql, this.dataset, given, earlier, request.overlap);

    const read = await this.settled(continued ? joined : this.named(given, decision, pending), decision);
    const step = await storeImport(writing, this.dataset, read, decision, onProgress);
    this.dataset = step.dataset;
    this.losses.push(...step.losses);
    held.push(step.stored);
    kinship.noteStored(read, step.stored);
    this.noteStored(given, step.stored, decision, continued);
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
    const staying = this.held.filter((old) => isActive(old) && !retired.includes(old));
    return withMotor(read, newMotorOf(read, staying, pending, this.kinship));
  }

  /** A file that was chosen without its folder keeps the path that it had, and events get their ages. */
  private async settled(read: Incoming, { superseded, replaced }: Decision): Promise<Incoming> {
    const retired = [...superseded, ...replaced];
    const fuller = retired.find(({ name }) => name.length > read.file.name.length && isSameName(name, read.file.name));
    const file = { ...read.file, name: fuller?.name ?? read.file.name };
    if (!read.events) return { ...read, file };
    const marks = { name: read.file.name, events: read.events };
    const events = await importedMarks(this.writing.sql, this.judge, marks, this.held.filter(isActive), retired);
    return { ...read, file, events };
  }

  private noteStored(
    { index, file }: Incoming,
    stored: ImportRow,
    { superseded, replaced }: Decision,
    continued?: ImportRow,
  ) {
    const { name } = file;
    this.warnings.push(...stored.warnings);
    for (const old of superseded.filter((one) => !isSameName(one.name, name)))
      this.warnings.push(message('import_held_already', { file: old.name, other: name }));
    for (const old of replaced) this.warnings.push(message('import_replaced', { file: name, other: old.name }));
    const outcome = replaced.length > 0 ? 'replaced' : superseded.length > 0 ? 'extended' : 'added';
    this.outcomes.set(index, { name, outcome, importId: stored.id });
    if (continued && outcome === 'added')
      this.warnings.push(
        message('import_continues', { file: name, other: continued.name, motor: stored.log!.motors[0]! }),
      );
    else if (outcome === 'added' || superseded.some((old) => this.added.has(old))) this.added.add(stored);
  }
}

/** Stores the files that have been read, or refuses them all. */
export async function storeAll(
  attempt: Attempt,
  writing: Writing,
  { fresh, unchanged, warnings: leftOut }: Readings,
  likenesses: ReadonlyMap<string, Likeness>,
  judge: Judge,
) {
  const request = attempt.job.request as ImportRequest;
  const dataset = await openDataset(writing, attempt.job.datasetId);
  const before = await activeImports(writing.sql, dataset.id);
  const kinship = new Kinship(request, likenesses);
  const intake = new Intake(
    writing,
    dataset,
    [...before],
    await removedImports(writing.sql, dataset.id),
    kinship,
    judge,
  );
  for (const [index, old] of unchanged) intake.noteUnchanged(index, request.files[index]!, old);
  for (const [done, read] of fresh.entries()) {
    const onProgress = (share: number) =>
      attempt.report('storing', READ_SHARE + ((1 - READ_SHARE) * (done + share)) / fresh.length);
    onProgress(0);
    await intake.take(read, fresh.slice(done + 1), onProgress);
  }

  const { held, added, warnings, losses } = intake;
  if (request.overlap !== 'append') checkContinuations(held, added, kinship);
  const motors = await markedButUnlogged(writing.sql, intake.dataset, before, held.filter(isActive));
  if (motors.length > 0) losses.push(message('import_drops_events', { motors }));
  if (losses.length > 0 && !request.mayDrop) throw new LossesRefused(losses);
  const files = [...intake.outcomes].sort(([a], [b]) => a - b).map(([, outcome]) => outcome);
  // Where all the files are new, REPLACE was meant for an earlier one that none of them turned out to overlap.
  if (request.overlap === 'replace' && files.every(({ outcome }) => outcome === 'added')) {
    const beside = [...added].filter(({ kind }) => before.some((old) => old.kind === kind));
    warnings.push(...beside.map(({ name }) => message('import_replaced_nothing', { file: name })));
  }
  const rows = fresh.reduce((sum, { records }) => sum + (records?.count ?? 0), 0);
  if (rows >= ANALYZE_FROM_ROWS) await writing.connection.script('analyze (skip_locked) failure_records');
  return { files, warnings: [...leftOut, ...warnings] };
}
