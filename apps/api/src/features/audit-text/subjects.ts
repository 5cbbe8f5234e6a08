import { summaryOf } from '@motorlife/domain';
import type { ChangedRecord, NewEvent, NewRecord, TrailImport } from '@motorlife/evidence';
import { eventPhrase, formatCelsius, recordPhrase, withUnit } from '@motorlife/export/content';
import { formatLife } from '@motorlife/messages';
import type { RecordType } from '../../schema/changed.ts';
import type { ImportRequest } from '../imports/request.ts';
import { fieldsOf, type Fields } from './names.ts';
import type { Telling } from './telling.ts';

const MOST_NAMED_MOTORS = 3;

/** Names the motors where they are few and all have names. */
export function motorsText(serials: readonly string[], count: number, { words }: Telling): string {
  const areNamed = serials.length === count && count <= MOST_NAMED_MOTORS;
  return areNamed ? words.namedMotors(serials) : words.countedMotors(count);
}

const lifeText = (fields: object, { timeUnit, language }: Telling): string =>
  recordPhrase(fields as NewRecord, timeUnit, language);

export const markText = (fields: object, { language }: Telling): string => eventPhrase(fields as NewEvent, language);

/** What an attachment belongs to. */
export function ownerText({ subjectId }: Fields, telling: Telling): string {
  const { names, words } = telling;
  const record = names.records.get(String(subjectId));
  const event = names.events.get(String(subjectId));
  if (record) return lifeText(record, telling);
  return event ? words.mark(markText(event, telling)) : words.review;
}

/** A fit has no name, and is known by its figures and the conditions that they hold for. */
function fitText({ fit, words, dataset }: Telling): string {
  if (!fit) return words.fit(dataset ?? words.unknown, false, words.unknown);
  const { b10, sample, conditions } = summaryOf(fit.result);
  const { mode, useTemperature, assumedShape, mission } = conditions;
  const use = fit.result.provenance.settings.use;
  const figures = [
    b10.estimate !== null && `B10 ${withUnit(formatLife(b10.estimate), fit.result.time_unit)}`,
    words.failedOf(sample.failures, sample.units),
    mode !== null && words.onlyMode(mode),
    useTemperature !== null && words.inUse(formatCelsius(useTemperature)),
    use && words.atLevels(use.join(', ')),
    mission?.name && words.mission(mission.name),
    assumedShape !== null && words.assumedShape(assumedShape),
  ];
  return words.fit(dataset ?? words.unknown, fit.isTrial, figures.filter(Boolean).join(', '));
}

function jobText({ kind, request }: Fields, { words }: Telling): string {
  if (kind === 'analysis') return words.analysis((request as Fields).is_trial === true);
  const { files } = request as ImportRequest;
  return files.length === 1 ? words.importOfFile(files[0]!.name) : words.importOfFiles(files.length);
}

function importText(fields: object, telling: Telling): string {
  const { kind, name, log } = fields as TrailImport;
  return telling.words.imported(kind, name, log && motorsText(log.motors, log.motors.length, telling));
}

/** A row with no serial number is told from its equals by its line. */
function recordText({ before, after }: ChangedRecord, telling: Telling): string {
  const record = (before ?? after) as NewRecord;
  const life = lifeText(record, telling);
  const { file, words } = telling;
  return record.motorSerial === null && record.line !== null && file ? words.onLine(life, file, record.line) : life;
}

type Subject = (fields: Fields, telling: Telling, row: ChangedRecord) => string;

const SUBJECTS: Readonly<Record<RecordType, Subject>> = {
  user: ({ name }, { words }) => words.account(String(name)),
  session: ({ userId }, { words, nameOf }, { after }) => words.session(nameOf('users', userId), after === null),
  api_token: ({ name, userId }, { words, nameOf }) => words.token(String(name), nameOf('users', userId)),
  failed_sign_ins: ({ count }, { words }) => words.failedSignIns(Number(count)),
  settings: (_, { words }) => words.rules,
  file: ({ name }, { words }) => words.file(String(name)),
  mission: ({ name }, { words }) => words.mission(String(name)),
  mission_revision: ({ fileName }, { words }) => words.file(String(fileName)),
  design: ({ name }, { words }) => words.design(String(name)),
  dataset: ({ name }, { words }) => words.dataset(String(name)),
  motor: ({ serial }, { words }) => words.namedMotors([String(serial)]),
  test_run: ({ motorId }, { words, nameOf }) => words.testRun(nameOf('motors', motorId)),
  test_run_log: (_, { words }) => words.unknown,
  import: importText,
  failure_record: (_, telling, row) => recordText(row, telling),
  motor_event: (fields, telling, { before }) => telling.words.mark(markText(before ?? fields, telling)),
  job: jobText,
  fit: (_, telling) => fitText(telling),
  review: (_, telling) => fitText(telling),
  attachment: ({ name }, { words }) => words.file(String(name)),
  attachment_revision: ({ attachmentId }, { words, nameOf }) => words.file(nameOf('attachments', attachmentId)),
};

/** A row as a sentence names it. A record or an event is named by what it said before the change. */
export const subjectOf = (row: ChangedRecord, telling: Telling): string =>
  SUBJECTS[row.type as RecordType](fieldsOf(row), telling, row);
