import { groupBy } from '@motorlife/domain';
import { isSameName, type StoredFile } from '@motorlife/evidence';
import { refusal } from '@motorlife/messages';
import {
  baseNameOf,
  continuedLogs,
  isOneMotorsLogs,
  labelsOf,
  mayBeTwoMotors,
  mayNameTwoMotors,
  nameKeyOf,
  serialKey,
  type LogSpan,
  type MotorSpan,
} from '@motorlife/runner';
import type { ImportRow } from '../../schema/imports.ts';
import { foldersOf, isNamesake, isSameFolder } from './file-names.ts';
import { isActive, type Incoming, type Kinship } from './kinship.ts';
import { isGrowth } from './likeness.ts';

/** An import, or a file that is about to be one. */
type LogFile = Pick<ImportRow, 'name' | 'log' | 'outline'>;

export const asLogFile = ({ file, log, outline }: Incoming): LogFile => ({
  name: file.name,
  log,
  outline: outline ?? null,
});

export const isNamedByFile = ({ log }: Pick<LogFile, 'log'>): boolean => log?.motorsFrom === 'file_name';

/** Null unless all of the log is one motor's, which no column names. */
function wholeSpanOf({ name, log, outline }: LogFile): LogSpan | null {
  const span = log?.motorsFrom === 'column' ? undefined : outline?.spans[0];
  return span ? { ...span, path: name, timeKind: outline!.timeKind } : null;
}

const spansByMotor = ({ log, outline }: LogFile) =>
  new Map((outline?.spans ?? []).map((span) => [span.motor ?? log!.motors[0]!, span]));

/** For each motor that both logs have, its span in the first and in the second. */
export function sharedSpans(first: LogFile, second: LogFile): { motor: string; spans: [MotorSpan, MotorSpan] }[] {
  const inSecond = spansByMotor(second);
  return [...spansByMotor(first)]
    .filter(([motor]) => inSecond.has(motor))
    .map(([motor, span]) => ({ motor, spans: [span, inSecond.get(motor)!] }));
}

const areApart = (first: Omit<MotorSpan, 'motor'>, second: Omit<MotorSpan, 'motor'>): boolean =>
  first.first !== second.first && (first.first >= second.last || second.first >= first.last);

function continueEachOther(first: LogFile, second: LogFile): boolean {
  const firstSpan = wholeSpanOf(first);
  const secondSpan = wholeSpanOf(second);
  return firstSpan !== null && secondSpan !== null && isOneMotorsLogs(firstSpan, secondSpan);
}

/** Whether two logs hold other stretches of the same motors' lives. */
export function areParts(first: LogFile, second: LogFile): boolean {
  const shared = sharedSpans(first, second);
  if (shared.length === 0 || first.outline!.timeKind === 'time_of_day') return false;
  const isLater = ([span, other]: [MotorSpan, MotorSpan]) =>
    first.name !== second.name && span.first > other.first && span.last > other.last;
  return shared.every(({ spans }) => areApart(...spans) || isLater(spans));
}

/** Whether two logs of one name, which came together, are plainly two benches' at the same time or age. */
export function ranSideBySide(first: LogFile, second: LogFile): boolean {
  const firstSpan = wholeSpanOf(first);
  const secondSpan = wholeSpanOf(second);
  if (firstSpan === null || secondSpan === null || isSameFolder(first.name, second.name)) return false;
  return mayBeTwoMotors(firstSpan, secondSpan);
}

/** The log of the same name that this one goes on from, or leads up to. Of several, the one whose path is most alike. */
export function continuedImport(
  read: Incoming,
  imported: readonly ImportRow[],
  kinship: Kinship,
): ImportRow | undefined {
  const freshLog = asLogFile(read);
  // A clock cannot show that the next run on a bench is of another motor, so APPEND is believed.
  if (!isNamedByFile(freshLog) || (kinship.request.overlap === 'append' && freshLog.outline!.timeKind !== 'counter'))
    return undefined;
  const isReplaced = (old: ImportRow) =>
    kinship.request.overlap === 'replace' &&
    kinship.isEarlierSelf(read, old) &&
    !areApart(wholeSpanOf(freshLog)!, wholeSpanOf(old)!);
  const parts = imported.filter(
    (old) =>
      isActive(old) && isNamesake(old.name, freshLog.name) && continueEachOther(freshLog, old) && !isReplaced(old),
  );
  const folders = new Set(foldersOf(freshLog.name));
  const nearness = ({ name }: ImportRow) => foldersOf(name).filter((folder) => folders.has(folder)).length;
  const [best, ...others] = parts.sort((a, b) => nearness(b) - nearness(a));
  const rival = others.find((old) => nearness(old) === nearness(best!) && old.log!.motors[0] !== best!.log!.motors[0]);
  if (rival) {
    const motors = [best!, rival].map(({ log }) => log!.motors[0]!);
    throw refusal('import_motor_unclear', { file: freshLog.name, motors });
  }
  return best;
}

/**
 * The name of a new motor whose log names none: the file's, with as many folders as tell it from other motors' logs of
 * that name. No motor is ever given a made-up name, or another than it has.
 * @param pending the request's files that are yet to be stored
 */
export function newMotorOf(
  read: Incoming,
  staying: readonly ImportRow[],
  pending: readonly Incoming[],
  kinship: Kinship,
) {
  const freshLog = asLogFile(read);
  const namesakes = staying.filter(
    (old) => old.log && old.log.motorsFrom !== 'column' && isNamesake(old.name, freshLog.name),
  );
  const isOtherMotor = (other: Incoming) =>
    isNamedByFile(other) &&
    isNamesake(other.file.name, freshLog.name) &&
    !isGrowth(kinship.between(other, read).rows) &&
    !continueEachOther(freshLog, asLogFile(other)) &&
    ranSideBySide(freshLog, asLogFile(other));
  const others = [...namesakes, ...pending.filter(isOtherMotor).map(asLogFile)].map(({ name }) => name);
  const motor =
    others.length === 0 ? baseNameOf(freshLog.name) : labelsOf([...new Set([freshLog.name, ...others])])[0]!;
  const taken = namesakes.find(
    ({ name, log }) => name === freshLog.name || serialKey(log!.motors[0]!) === serialKey(motor),
  );
  if (taken)
    throw refusal('import_motor_taken', { file: freshLog.name, other: taken.name, motor: taken.log!.motors[0]! });
  return motor;
}

/** Refuses new logs that seem to go on from another motor's, or to lead up to it, where only file names part the motors. */
export function checkContinuations(
  imported: readonly ImportRow[],
  added: ReadonlySet<ImportRow>,
  kinship: Kinship,
): void {
  if (![...added].some(({ log }) => log)) return;
  const logs = new Map<LogSpan, ImportRow>();
  for (const old of imported.filter(isActive)) {
    const span = wholeSpanOf(old);
    if (span) logs.set(span, old);
  }
  const isInDoubt = (earlier: LogSpan, later: LogSpan) => {
    const pair = [logs.get(earlier)!, logs.get(later)!];
    return pair.some((old) => added.has(old)) && pair.some(isNamedByFile);
  };
  const found = continuedLogs([...logs.keys()], (span) => logs.get(span)!.log!.motors[0]!, isInDoubt);
  if (found === null) return;
  const isAllNew = [...logs.values()].every((old) => kinship.isNew(old) && isNamedByFile(old));
  throw refusal(isAllNew ? 'logs_continue' : 'import_logs_continue', found);
}

/** The motors that logs will have if nothing in them names one, as far as names alone tell. */
export function likelyMotors(files: readonly StoredFile[], imported: readonly ImportRow[]): string[] {
  const logs = groupBy(imported.filter(isNamedByFile), ({ name }) => nameKeyOf(name));
  const asked = groupBy(files, ({ name }) => nameKeyOf(name));
  return files.map(({ name }) => {
    const namesakes = logs.get(nameKeyOf(name)) ?? [];
    const others = asked
      .get(nameKeyOf(name))!
      .map((file) => file.name)
      .filter((other) => mayNameTwoMotors(name, other) && !isSameFolder(name, other));
    const ofSameName = namesakes.filter((old) => isSameName(old.name, name));
    const motors = new Set(
      (ofSameName.length > 0 || others.length > 0 ? ofSameName : namesakes).map(({ log }) => log!.motors[0]!),
    );
    if (motors.size === 1) return [...motors][0]!;
    return labelsOf([...new Set([name, ...others, ...namesakes.map((old) => old.name)])])[0]!;
  });
}
