import { groupBy, splitPair, type ReadingSettings } from '@motorlife/domain';
import { isSameName, type StoredFile } from '@motorlife/evidence';
import { openTable, type Source, type Table } from '@motorlife/ingest';
import { message, type Message } from '@motorlife/messages';
import { headersNamed } from '@motorlife/runner';
import type { Tools } from '../../platform/threads/task.ts';
import type { ImportRow } from '../../schema/imports.ts';
import { isNamesake, isSameFolder } from './file-names.ts';
import { completed, describe, differingKeys, missesName, overlaid } from './reading-settings.ts';
import type { ImportRequest } from './request.ts';
import { unlessUnreadable } from './tried.ts';

/** An import whose reading settings a later file may take. */
export type Precedent = Pick<ImportRow, 'fileId' | 'name' | 'kind' | 'reading'> & {
  /** Those that a file must have to be of its layout. */
  readonly headers: readonly string[];
  readonly otherHeaders: readonly string[];
  /** Such a one speaks only for its own file, which must be known when it comes again. */
  readonly isRemoved: boolean;
};

interface Recalled {
  readonly reading: ReadingSettings;
  /** What was taken over, and what differs. */
  readonly notes: readonly Message[];
}

type Asked = Pick<ImportRequest, 'files' | 'reading' | 'given' | 'isEvents'>;

export function precedentOf(row: ImportRow): Precedent {
  const { fileId, name, kind, log, columns } = row;
  const headers = log?.headers ?? columns.map(({ header }) => header);
  const isRemoved = row.retirement === 'removed';
  return { fileId, name, kind, reading: row.reading, headers, otherHeaders: row.unusedColumns ?? [], isRemoved };
}

const isEarlierSelf = ({ name }: Precedent, file: StoredFile): boolean =>
  isSameName(name, file.name) || (isNamesake(name, file.name) && isSameFolder(name, file.name));

/** Whether a file has numbers that can only be read with the other decimal mark, and none with this one. */
function contradictsMark({ layout, reader }: Table, mark: ReadingSettings['decimal']): boolean {
  const cells = layout.sample.flatMap((row) => row.cells);
  const has = (pattern: RegExp) => cells.some((cell) => pattern.test(cell));
  const hasPoints = has(/^-?\d+\.(\d{1,2}|\d{4,})$/) || (reader.description.delimiter === ',' && has(/^-?\d+\.\d+$/));
  const hasCommas = has(/^-?\d+,(\d{1,2}|\d{4,})$/);
  return mark === ',' ? hasPoints && !hasCommas : hasCommas && !hasPoints;
}

/** One file, opened once for each way in which the dataset's files have been written. */
class Probe {
  private readonly tables = new Map<string, Promise<Table | null>>();

  constructor(
    private readonly source: Source,
    private readonly now: ReadingSettings,
  ) {}

  /** The file's table, and those of the earlier settings for its format that still suit it. */
  async under(earlier: ReadingSettings) {
    const plain = await this.open({});
    const isSurelyUnicode = plain?.layout.whole === true && plain.reader.description.encoding.startsWith('utf');
    const format = { encoding: isSurelyUnicode ? undefined : earlier.encoding, sheet: earlier.sheet };
    const asBefore = await this.open(format);
    const table = asBefore ?? plain;
    if (table === null) return null;
    const decimal = contradictsMark(table, earlier.decimal) ? undefined : earlier.decimal;
    const suited = { encoding: undefined, sheet: undefined, ...(asBefore && format), decimal };
    return { headers: table.columns.map(({ header }) => header), suited };
  }

  private open(format: Pick<ReadingSettings, 'encoding' | 'sheet'>): Promise<Table | null> {
    const { encoding = format.encoding, sheet = format.sheet } = this.now;
    const key = JSON.stringify([encoding, sheet]);
    if (!this.tables.has(key))
      this.tables.set(key, unlessUnreadable(openTable(this.source, completed({ encoding, sheet }))));
    return this.tables.get(key)!;
  }
}

/** Of a file with another layout, only what names one of these columns holds, and how logs make up motors. */
function partOf({ column, unit, where, motor_pattern, restarts }: ReadingSettings, headers: readonly string[]) {
  const has = (name: string) => name !== '' && headersNamed(name, headers).length > 0;
  return completed({
    column: column.filter((pair) => has(splitPair(pair).value)),
    unit: unit.filter((pair) => has(splitPair(pair).key)),
    where: where.filter((pair) => has(splitPair(pair).key)),
    motor_pattern,
    restarts,
  });
}

/** The precedent for a file that is new or has changed, with those of its settings that apply. */
async function precedentFor(file: StoredFile, probe: Probe, newestFirst: readonly Precedent[]) {
  const earlierSelves = newestFirst.filter((precedent) => isEarlierSelf(precedent, file));
  const others = newestFirst.filter((precedent) => !precedent.isRemoved && !earlierSelves.includes(precedent));
  const namesakes = others.filter(({ name }) => isNamesake(name, file.name));
  const byWidth = others.toSorted((a, b) => b.headers.length - a.headers.length);
  for (const precedent of [...earlierSelves, ...namesakes, ...byWidth]) {
    const found = await probe.under(precedent.reading);
    if (!found || !precedent.headers.every((header) => found.headers.includes(header))) continue;
    const isSelf = earlierSelves.includes(precedent);
    const known = new Set([...precedent.headers, ...precedent.otherHeaders]);
    // A further column may be the status that the earlier file lacked, or make a log of what was a table.
    const isAlike =
      found.headers.every((header) => known.has(header)) || (isSelf && precedent.otherHeaders.length === 0);
    const { kind, column, motor, unit, where } = precedent.reading;
    // A file that has lost a column which its own settings name is refused. Another file just never had it.
    const applies = (name: string) => isSelf || headersNamed(name, found.headers).length > 0;
    const reading = {
      ...precedent.reading,
      ...found.suited,
      kind: isAlike ? kind : undefined,
      column: column.filter((pair) => isAlike || isSelf || splitPair(pair).value !== ''),
      unit: unit.filter((pair) => applies(splitPair(pair).key)),
      where: where.filter((pair) => applies(splitPair(pair).key)),
      motor: isSelf ? motor : undefined,
    };
    return { precedent, reading };
  }
  const precedent = earlierSelves[0] ?? others[0];
  const found = precedent && (await probe.under(completed({})));
  return found ? { precedent, reading: partOf(precedent.reading, found.headers), isPartial: true } : null;
}

function withNotes(file: StoredFile, asked: Asked, precedent: Precedent, reading: ReadingSettings, isPartial = false) {
  const names = { file: file.name, other: precedent.name };
  const recalled = differingKeys(asked.reading, reading);
  // `motor` is one file's own, and another layout has other formats and columns.
  const isTelling = (key: string) => key !== 'motor' && (!isPartial || key === 'where' || key === 'motor_pattern');
  const differing = differingKeys(precedent.reading, reading).filter(isTelling);
  const notes: Message[] = [];
  if (recalled.length > 0)
    notes.push(message('import_read_as_before', { ...names, settings: describe(reading, recalled) }));
  if (differing.length > 0) {
    const ways = { settings: describe(reading, differing), earlier: describe(precedent.reading, differing) };
    notes.push(message('import_read_differently', { ...names, ...ways }));
  }
  return { reading, notes };
}

/**
 * A task: how each file is to be read. What the request leaves unsaid is as for the file's earlier self, or else for the
 * latest file of its layout.
 * @param precedents oldest first
 */
export async function recallReadings(
  { asked, precedents }: { asked: Asked; precedents: readonly Precedent[] },
  { store }: Tools,
): Promise<Recalled[]> {
  const newestFirst = precedents
    .filter(({ kind }) => (kind === 'events') === asked.isEvents)
    .map((precedent) => ({ ...precedent, reading: completed(precedent.reading) }))
    .reverse();
  const now = completed(asked.reading);
  const plain = completed({});
  const isPlain = ({ reading }: Precedent) => [plain, now].every((other) => differingKeys(reading, other).length === 0);
  if (newestFirst.every(isPlain)) return asked.files.map(() => ({ reading: now, notes: [] }));
  const byBytes = groupBy(newestFirst, ({ fileId }) => fileId);

  async function recall(file: StoredFile): Promise<Recalled> {
    const copies = byBytes.get(file.id) ?? [];
    const same = copies.find((precedent) => isEarlierSelf(precedent, file)) ?? copies[0];
    const self = same ?? (asked.isEvents ? newestFirst.find((precedent) => isEarlierSelf(precedent, file)) : undefined);
    const found = self
      ? { precedent: self, reading: self.reading, isPartial: false }
      : await precedentFor(file, new Probe(store.source(file), now), asked.isEvents ? [] : newestFirst);
    if (!found) return { reading: now, notes: [] };
    const earlier = missesName(found.reading, file.name)
      ? { ...found.reading, motor_pattern: undefined }
      : found.reading;
    const reading = asked.given ? completed(overlaid(earlier, now, asked.given)) : now;
    return withNotes(file, { ...asked, reading: now }, found.precedent, reading, found.isPartial);
  }

  const recalled: Recalled[] = [];
  for (const file of asked.files) recalled.push(await recall(file));
  return recalled;
}

/** What is said of many files alike is said once, of the first. */
export function notesOf(recalled: readonly Recalled[]): Message[] {
  const notes = recalled.flatMap((file) => file.notes);
  const alike = groupBy(notes, ({ code, params }) => JSON.stringify([code, { ...params, file: null, other: null }]));
  return [...alike.values()].map(([first]) => first!);
}
