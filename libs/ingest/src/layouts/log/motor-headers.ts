import { splitPair } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { findColumn, headersOf, type Column, type Table } from '../../columns/column.ts';
import { motorColumn } from '../../columns/motor-column.ts';
import { isSensor } from '../../columns/sensors.ts';
import { mentions, parseHeading } from '../../headings/heading.ts';
import { fold } from '../../values/text.ts';

const START = String.raw`(?<![\p{L}\p{N}])`;
const WORD = String.raw`(?:motor|mot|dut|uut|eut|specimen|sample|unit|machine|maschine|station|rig|bench|pr(?:ü|ue)fstand|시험대|벤치|스테이션|pr(?:ü|ue)fling|s\/?n|모터|전동기|시료|시편|モーター?|供試体|电机)`;
const NUMBERED = new RegExp(
  String.raw`${START}(${WORD}[ _.-]*(?:#|no\.?|nr\.?)?[ _]*\d+|m[_-]?\d+|#?\d+ ?(?:호기|号機|번 ?(?:모터|시료)))(?!\d)`,
  'iu',
);
const IN_CAMEL_CASE = /(?<=\p{Ll})((?:M|Motor|Mot|DUT|Dut)\d+)(?!\d)/u;
const LETTERED = new RegExp(String.raw`${START}(${WORD}[ _-]?[a-h])(?![\p{L}\p{N}])`, 'iu');
/** Such as `K-101` or `EM07`. Other first letters are those of channels, thermocouples and phases. */
const SERIAL_LIKE = new RegExp(String.raw`${START}(?!A[IND]|KTY|PT|MP)([ABE-HJKMPQX-Z][A-Z]{0,2}-?\d{2,})(?!\d)`, 'u');
/** Before the quantity, a bare number counts motors as often as sensors. */
const LEADING_NUMBER = /^((?:#|no\.? ?|nr\.? ?)\d+|\d+번)(?!\d)/i;

const LEADING_SERIAL = /^(\d{5,})[ _-]/;
const BY_PLACE = /((?:left|right|front|rear|좌측?|우측?|전륜|후륜)[ _-]?(?:motor|모터))/iu;

/** A motor that has columns of its own. Their names are without the motor's name, and their headers are as written. */
export interface MotorColumns {
  readonly motor: string;
  readonly columns: readonly Column[];
}

function withoutName(column: Column, motor: string): Column {
  const { name, words, key, bare } = parseHeading(column.name.replace(motor, ' '));
  return key === '' ? column : { ...column, name, words, key, bare };
}

/** The motors that the pattern finds in the headers of sensors, if there are several. */
function motorsBy(pattern: RegExp, columns: readonly Column[]): MotorColumns[] {
  const groups = new Map<string, { motor: string; columns: Column[] }>();
  for (const column of columns) {
    const motor = pattern.exec(column.name)?.[1];
    if (!motor) continue;
    const group = groups.get(fold(motor)) ?? { motor, columns: [] };
    group.columns.push(withoutName(column, motor));
    groups.set(fold(motor), group);
  }
  const motors = [...groups.values()].filter(({ columns }) => columns.some(isSensor));
  return motors.length > 1 ? motors : [];
}

const sensorsOf = (motors: readonly MotorColumns[]): Column[] =>
  motors.flatMap(({ columns }) => columns.filter(isSensor));
const measureAlike = (motors: readonly MotorColumns[]): boolean =>
  motors[0]!.columns.some((column) => isSensor(column) && motors[1]!.columns.some(({ key }) => key === column.key));

/** `Motor A` and `Motor B`, unless these are phases, or the letters are units as in `motor_a` and `motor_c`. */
function lettered(columns: readonly Column[]): MotorColumns[] {
  const motors = motorsBy(LETTERED, columns);
  const hasLetter = (letter: string) => motors.some(({ motor }) => fold(motor).endsWith(letter));
  const arePhases = sensorsOf(motors).every(
    (column) => mentions(column, 'current') || column.unit?.dimension === 'current',
  );
  return hasLetter('a') && hasLetter('b') && !arePhases ? motors : [];
}

const FIRST_WORD = /^(\p{L}[\p{L}\p{N}-]*)[ _.]/u;
const ONE_OF_A_MOTOR = /speed|rpm|torque|efficiency|drehzahl|drehmoment|wirkungsgrad|회전수|토크|효율/;
const NO_SPECIMEN = /^(load|dyno|brake|generator|gen|last|bremse|부하|min|max|avg|mean|set|cmd|ref|soll|ist|raw|est)/i;

/** Motors of any name, where each has a winding and also a channel of which a motor has only one, such as a speed. */
function byFirstWord(columns: readonly Column[]): MotorColumns[] {
  const motors = motorsBy(FIRST_WORD, columns).filter(
    ({ motor, columns }) =>
      !NO_SPECIMEN.test(motor) &&
      columns.some((column) => mentions(column, 'winding')) &&
      columns.some(({ key }) => ONE_OF_A_MOTOR.test(key)),
  );
  return motors.length > 1 ? motors : [];
}

/** `T_Motor1` and `T_Motor2` are as often two sensors of one motor. */
const mayNumberSensors = (motors: readonly MotorColumns[]): boolean =>
  motors.every(({ motor }) => /^(mot|모터)/i.test(motor)) &&
  sensorsOf(motors).every(
    ({ key, header }) => /^(t|temp|temperature?|온도)$/.test(key) && !/^(mot|모터)/i.test(header),
  );

const namesOf = (motors: readonly MotorColumns[]): string[] => motors.map(({ motor }) => motor);

function askAbout(file: string, motors: readonly MotorColumns[]): never {
  const names = namesOf(motors);
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const pattern = `(${longestFirst.join('|').replaceAll('.', '[.]')})`;
  throw refusal('motors_or_sensors', { file, names, pattern, columns: headersOf(sensorsOf(motors)) });
}

/** The motors that the headers suggest without any setting. */
function suspected(columns: readonly Column[]): { motors: MotorColumns[]; isSure: boolean } {
  const numbered = [NUMBERED, IN_CAMEL_CASE]
    .map((pattern) => motorsBy(pattern, columns))
    .find(({ length }) => length > 0);
  if (numbered) return { motors: numbered, isSure: !mayNumberSensors(numbered) };
  const byLetter = lettered(columns);
  if (byLetter.length > 0) return { motors: byLetter, isSure: true };
  const doubtful = [
    ...[SERIAL_LIKE, LEADING_NUMBER, LEADING_SERIAL, BY_PLACE].map((pattern) => motorsBy(pattern, columns)),
    byFirstWord(columns),
  ];
  return { motors: doubtful.find((motors) => motors.length > 0 && measureAlike(motors)) ?? [], isSure: false };
}

/** The motors that `motor_pattern` finds in the headers. A pattern that fits the file's name is meant for the name. */
function byPattern({ file, columns }: Table, pattern: RegExp, suspects: readonly MotorColumns[]): MotorColumns[] {
  const motors = motorsBy(pattern, columns);
  return !pattern.test(file) || namesOf(motors).join() === namesOf(suspects).join() ? motors : [];
}

/**
 * The motors of a log that has them side by side: `M1 winding, M2 winding`. None for any other log, or where the user
 * has given its motors a column, or picked the sensors of just one.
 */
export function motorsSideBySide(table: Table): MotorColumns[] {
  const pairs = table.settings.column.map(splitPair);
  if (pairs.some(({ key }) => key === 'motor')) return [];
  if (motorColumn(table, 'log')) return [];
  const picked = pairs
    .filter(({ key, value }) => key !== 'time' && value !== '')
    .map(({ value }) => findColumn(table, value).index);
  const { file, settings } = table;
  const suspects = suspected(table.columns);
  const pattern = settings.motor_pattern === undefined ? null : new RegExp(settings.motor_pattern.normalize('NFC'));
  const matched = pattern ? byPattern(table, pattern, suspects.motors) : [];
  const candidates = matched.length > 0 ? matched : suspects.motors;
  const chosen = candidates.filter((motor) => motor.columns.some(({ index }) => picked.includes(index)));
  const motors = chosen.length > 0 ? chosen : candidates;
  if (motors.length < 2) return [];
  if (matched.length > 0) return motors;

  const isNamedAsOne = settings.motor !== undefined || pattern?.test(file);
  if (!suspects.isSure) return isNamedAsOne ? [] : askAbout(file, motors);
  if (isNamedAsOne) throw refusal('motors_in_headers', { file, motors: namesOf(motors) });
  return motors;
}
