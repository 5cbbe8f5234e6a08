import { isSameName } from '@motorlife/evidence';
import { InputError, message, refusal, type Message } from '@motorlife/messages';
import { isCopyOfLog } from '@motorlife/runner';
import type { ImportRow } from '../../schema/imports.ts';
import { isNamesake, isSameFolder } from './file-names.ts';
import { isActive, type Incoming, type Kinship } from './kinship.ts';
import { isGrowth } from './likeness.ts';
import { areParts, asLogFile, isNamedByFile, ranSideBySide, sharedSpans } from './log-motors.ts';
import { completed, describe, differingKeys } from './reading-settings.ts';
import type { SharedMotor } from './shared-motors.ts';

/** The imports whose place a file takes. */
export interface Decision {
  readonly superseded: readonly ImportRow[];
  readonly replaced: readonly ImportRow[];
  /** An import that was taken out, and that the file brings back. */
  readonly revived?: ImportRow | undefined;
}

/** Why a file cannot simply count beside an import. */
interface Clash {
  readonly old: ImportRow;
  readonly question: Message;
  /** Whether APPEND is an answer. */
  readonly mayBothCount: boolean;
}

/**
 * What a file means for the imports that a dataset has. Whatever could count a motor twice, or lose one, is refused
 * unless the request says what to do.
 */
export class Overlap {
  private readonly active: readonly ImportRow[];
  private readonly overlap: Kinship['request']['overlap'];

  /** @param isContinuation whether it is a log that goes on from one of its name, and has taken that one's motor */
  constructor(
    private readonly read: Incoming,
    imported: readonly ImportRow[],
    private readonly kinship: Kinship,
    private readonly isContinuation = false,
  ) {
    this.active = imported.filter((old) => isActive(old) && !kinship.isBeingReplaced(read, old));
    this.overlap = kinship.request.overlap;
  }

  /** An import that already holds all of the file, so that nothing is stored. */
  holder(): ImportRow | undefined {
    const holders = this.active.filter((old) => this.rowsOf(old) !== 'longer' && this.isOneFile(old));
    const earlierSelf = holders.find((old) => this.isEarlierSelf(old));
    if (this.overlap !== 'replace')
      return earlierSelf ?? (this.grownFrom().some((old) => this.isEarlierSelf(old)) ? undefined : holders[0]);
    // With REPLACE, a file that was cut short on purpose, or is read in another way, takes the place of its earlier self.
    const isAsItWas = (old: ImportRow) => this.rowsOf(old) === 'same' && this.differences(old).length === 0;
    if (earlierSelf) return isAsItWas(earlierSelf) ? earlierSelf : undefined;
    const hasEarlierSelf = this.active.some((old) => this.isEarlierSelf(old));
    return holders.find((old) => !hasEarlierSelf || this.comesAlongside(old));
  }

  /** The imports that the file begins with. If one is its earlier self by name, the others are other files. */
  grownFrom(): ImportRow[] {
    const shorter = this.active.filter((old) => this.rowsOf(old) === 'longer' && this.isOneFile(old));
    const earlierSelves = shorter.filter((old) => this.isEarlierSelf(old));
    return earlierSelves.length > 0 ? earlierSelves : shorter;
  }

  /** The earlier states of the file itself, whose motors it may have too. */
  predecessors(): ImportRow[] {
    const grownFrom = this.grownFrom();
    if (grownFrom.length > 0 || this.overlap !== 'replace') return grownFrom;
    const rivals = this.active.filter((old) => !this.comesAlongside(old) && !this.isOtherPart(old));
    const earlierSelves = rivals.filter((old) => this.isEarlierSelf(old));
    const named = earlierSelves.length > 0 ? earlierSelves : rivals.filter((old) => this.isUnexplainedNamesake(old));
    const related = named.filter((old) => this.rowsOf(old) !== null);
    const meant = related.length > 0 ? related : named;
    if (meant.length > 1) throw refusal('import_name_repeated', { file: this.read.file.name, count: meant.length });
    return meant;
  }

  /** The import that a person took out, which the file would bring back, as each night's push of its folder would. */
  removedAs(removed: readonly ImportRow[]): ImportRow | undefined {
    if (this.overlap !== null || this.grownFrom().length > 0) return undefined;
    const isItself = (old: ImportRow) => this.rowsOf(old) === 'same' || isNamesake(old.name, this.read.file.name);
    const hasSuccessor = this.active.some((old) => this.isEarlierSelf(old) && this.rowsOf(old) !== null);
    return removed.find(
      (old) => this.isOneFile(old) && isItself(old) && (this.rowsOf(old) === 'same' || !hasSuccessor),
    );
  }

  /** @param sharing where the dataset has the file's motors already, but for those that its predecessors had */
  decide(sharing: readonly SharedMotor[], removed: readonly ImportRow[]): Decision {
    const superseded = this.grownFrom();
    const predecessors = this.predecessors();
    const replaced = superseded.length > 0 ? [] : [...predecessors];
    const motors = new Map(sharing.map(({ addedIn, motor }) => [addedIn, motor]));
    for (const old of this.active.filter((file) => !predecessors.includes(file))) {
      const motor = motors.get(old.addedIn);
      const clash = predecessors.length > 0 ? this.newClash(old, motor) : this.clash(old, motor);
      if (clash === null || (this.overlap === 'append' && clash.mayBothCount)) continue;
      // The files of one request are meant side by side, so REPLACE never drops one of them for another.
      if (this.comesAlongside(old)) throw this.refusalOfPair(clash, motor);
      if (this.overlap !== 'replace') throw new InputError(clash.question);
      replaced.push(old);
    }
    const isReturn = (old: ImportRow) =>
      old.kind === this.read.kind && (this.rowsOf(old) !== null || isSameName(old.name, this.read.file.name));
    const isNew = superseded.length + replaced.length === 0 && !this.active.some((old) => this.isEarlierSelf(old));
    return { superseded, replaced, revived: isNew ? removed.findLast(isReturn) : undefined };
  }

  private rowsOf(old: ImportRow) {
    return this.kinship.likeness(this.read.index, old).rows;
  }

  private isEarlierSelf(old: ImportRow): boolean {
    return this.kinship.isEarlierSelf(this.read, old);
  }

  private comesAlongside(old: ImportRow): boolean {
    return this.kinship.comesAlongside(this.read, old);
  }

  private differences(old: ImportRow) {
    return differingKeys(completed(old.reading), this.read.reading);
  }

  private isOtherPart(old: ImportRow): boolean {
    return this.rowsOf(old) === null && areParts(asLogFile(this.read), old);
  }

  /** Whether a column or a setting says that two logs are of different motors. */
  private namesOtherMotors({ log }: ImportRow): boolean {
    const freshLog = this.read.log;
    if (!freshLog || !log || [freshLog, log].some(({ motorsFrom }) => motorsFrom === 'file_name')) return false;
    const motors = new Set(log.motors);
    return !freshLog.motors.some((motor) => motors.has(motor));
  }

  /** Two motors' logs, or two lots, can begin alike, so a common start alone does not make them one file. */
  private isOneFile(old: ImportRow): boolean {
    const { rows, isReadOtherwise, isCommonplace } = this.kinship.likeness(this.read.index, old);
    const { file, log } = this.read;
    if (!isGrowth(rows) || isReadOtherwise) return false;
    if (this.isEarlierSelf(old)) return true;
    if (this.overlap === 'append' && (rows !== 'same' || isCommonplace || this.namesOtherMotors(old))) return false;
    const hasItsName = isNamesake(old.name, file.name);
    if (!log) return !isCommonplace || (hasItsName && (!this.comesAlongside(old) || isSameFolder(old.name, file.name)));
    if (!isNamedByFile(this.read)) return !this.namesOtherMotors(old);
    const isVaried = (rows === 'longer' ? old.outline : this.read.outline)?.isVaried ?? false;
    return isCopyOfLog([file.name, old.name], { isVaried, areEqual: rows === 'same' });
  }

  /** Whether an import has the file's base name, and nothing shows that it holds other data. */
  private isUnexplainedNamesake(old: ImportRow): boolean {
    const { file, kind } = this.read;
    if (old.kind !== kind || !isNamesake(old.name, file.name) || this.namesOtherMotors(old)) return false;
    const freshLog = asLogFile(this.read);
    const isOfItsMotor = sharedSpans(freshLog, old).length > 0;
    if (this.isContinuation) return isOfItsMotor;
    if (kind === 'log' && !isNamedByFile(freshLog) && this.read.reading.restarts === 'add')
      return !this.comesAlongside(old);
    if (!this.comesAlongside(old)) return true;
    if (kind === 'life') return !this.kinship.likeness(this.read.index, old).areToldApart;
    if (!isNamedByFile(freshLog) || !isNamedByFile(old)) return false;
    return this.rowsOf(old) !== null || !ranSideBySide(freshLog, old);
  }

  /** For a file that takes its predecessor's place: a clash that the predecessor did not have. */
  private newClash(old: ImportRow, motor: string | undefined): Clash | null {
    const names = { file: this.read.file.name, other: old.name };
    if (motor !== undefined) return this.motorClash(old, motor);
    const { rows, isCommonplace } = this.kinship.likeness(this.read.index, old);
    const hasGrown = this.grownFrom().length > 0;
    const repeatsRows = hasGrown ? rows === 'shared' : rows === 'same' && !isCommonplace;
    return repeatsRows && !this.read.log
      ? { old, question: message('import_shares_rows', names), mayBothCount: true }
      : null;
  }

  private motorClash(old: ImportRow, motor: string): Clash {
    const { file, kind } = this.read;
    const params = { file: file.name, other: old.name, motor };
    const code = kind === 'events' ? 'import_events_clash' : 'import_shares_motor';
    const isMisspelt = kind === 'log' && old.kind === 'log';
    return { old, question: message(isMisspelt ? 'import_motor_spelt_twice' : code, params), mayBothCount: true };
  }

  private clash(old: ImportRow, motor: string | undefined): Clash | null {
    const { file, log, reading } = this.read;
    const names = { file: file.name, other: old.name };
    const ask = (question: Message, mayBothCount = true): Clash => ({ old, question, mayBothCount });
    const { rows, isReadOtherwise } = this.kinship.likeness(this.read.index, old);
    const hasItsPath = this.isEarlierSelf(old) || old.name === file.name;
    if (isReadOtherwise && (hasItsPath || !this.namesOtherMotors(old))) {
      const keys = this.differences(old);
      const ways = { settings: describe(reading, keys), earlier: describe(completed(old.reading), keys) };
      return ask(message('import_read_otherwise', { ...names, ...ways }), false);
    }
    if (motor === undefined && this.isOtherPart(old)) return null;
    if (hasItsPath && motor !== undefined) return ask(message('import_corrects', { file: file.name, motor }), false);
    if (hasItsPath && !(this.comesAlongside(old) && this.namesOtherMotors(old)))
      return ask(message('import_name_taken', { file: file.name }));
    if (motor !== undefined) return this.motorClash(old, motor);
    if (isGrowth(rows)) return ask(message(log ? 'import_shares_start' : 'import_shares_rows', names));
    if (rows === 'shared' && !log) return ask(message('import_shares_rows', names));
    if (this.isUnexplainedNamesake(old))
      return ask(message(log ? 'import_log_name_shared' : 'import_name_shared', names));
    const isAged = log && reading.restarts !== 'add' && this.read.outline!.timeKind !== 'time_of_day';
    const twice =
      isAged && sharedSpans(asLogFile(this.read), old).find(({ spans }) => spans[0].first === spans[1].first);
    return twice ? ask(message('import_logs_differ', { ...names, motor: twice.motor })) : null;
  }

  private refusalOfPair({ old, question }: Clash, motor: string | undefined): InputError {
    const { file, log } = this.read;
    if (old.name === file.name) return refusal('import_name_twice', { file: file.name, is_log: log !== null });
    // The others advise REPLACE, which would not help here.
    if (['import_log_name_shared', 'import_motor_spelt_twice'].includes(question.code)) return new InputError(question);
    return refusal('import_files_clash', { file: file.name, other: old.name, motor: motor ?? null });
  }
}
