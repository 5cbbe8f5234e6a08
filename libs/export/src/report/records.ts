import type { LabelledSet } from '@motorlife/analysis';
import { modeIn, valueIn, type LifeRecord, type RecordSet } from '@motorlife/domain';
import { formatCount, formatLife, formatStress, type Language } from '@motorlife/messages';
import { modeLabels, reportLabels, stressLabels } from '@motorlife/messages/labels';
import { table } from '../content/blocks.ts';
import { formatApart, formatCelsius, formatGiven } from '../content/numbers.ts';
import { inRows, tableMarkup, titled } from './blocks.ts';
import { markup, type Markup } from './markup.ts';

const MOST_RECORDS = 300;
/** Narrow tables stand side by side, in strips of at most this many rows. */
const STRIP_ROWS = 14;
const LETTERS_ACROSS = 108;

interface Column {
  readonly head: string;
  readonly isWords?: boolean;
  /** Null or undefined for an empty cell. A column with only empty cells is left out. */
  cell(record: LifeRecord): string | null | undefined;
}

/** A short time is printed as the file gave it, and any other is rounded like a life. */
const formatTime = (time: number): string =>
  time < 1000 && formatGiven(time).length <= 6 ? formatGiven(time) : formatLife(time);

function columnsOf(
  { inputs, timeUnit, levelUnits }: RecordSet,
  shown: readonly LifeRecord[],
  language: Language,
): Column[] {
  const words = reportLabels[language];
  const hasCounts = shown.some(({ count }) => count !== 1);
  const stresses = [...new Set(shown.flatMap(({ levels = {} }) => Object.keys(levels)))];
  const hasStresses = stresses.length > 0 || shown.some(({ logged }) => logged?.exposure);
  const isTemperatureAStress = stresses.some((stress) =>
    shown.every(({ levels, temperature }) => valueIn(levels, stress) === temperature),
  );
  const columns: Column[] = [
    { head: words.motor, isWords: true, cell: ({ motor }) => motor },
    {
      head: `${hasStresses ? words.benchTime : words.time} (${timeUnit})`,
      cell: ({ time, start, status }) =>
        (status === 'interval' ? `${formatTime(start ?? 0)} – ` : '') + formatTime(time),
    },
    { head: words.entry, cell: ({ entry }) => (entry ? formatTime(entry) : null) },
    { head: words.status, isWords: true, cell: ({ status }) => words.statuses[status] },
    { head: words.count, cell: ({ count }) => (hasCounts ? formatCount(count) : null) },
    { head: modeLabels[language].mode, isWords: true, cell: ({ mode }) => mode && modeIn(language, mode) },
    {
      head: stressLabels[language].temperature,
      cell: ({ temperature }) => (temperature === null || isTemperatureAStress ? null : formatCelsius(temperature)),
    },
    ...stresses.map((stress): Column => ({
      head: stress,
      cell: ({ levels }) => formatStress(valueIn(levels, stress), valueIn(levelUnits, stress)),
    })),
    {
      head: words.reading,
      isWords: true,
      cell: ({ reading }) => reading && `${reading.channel}: ${formatApart(reading.value, reading.threshold)}`,
    },
    { head: words.threshold, cell: ({ reading }) => reading && formatGiven(reading.threshold) },
    inputs.length > 1
      ? {
          head: words.source,
          isWords: true,
          cell: ({ origin, line }) => origin && origin.name + (line === null ? '' : `:${line}`),
        }
      : { head: words.line, cell: ({ line }) => line?.toString() },
  ];
  return columns.filter(({ cell }) => shown.some((record) => cell(record)));
}

function recordsOf(set: RecordSet, most: number, language: Language): Markup {
  const shown = set.records.slice(0, most);
  const columns = columnsOf(set, shown, language);
  const wordColumns = columns.flatMap(({ isWords }, index) => (isWords ? [index] : []));
  const rows = shown.map((record) => columns.map(({ cell }) => cell(record) ?? ''));
  const head = columns.map((column) => column.head);
  const letters = head.reduce(
    (sum, name, i) => sum + 3 + Math.max(name.length, ...rows.map((row) => row[i]!.length)),
    0,
  );
  const across = Math.max(1, Math.min(3, Math.floor(LETTERS_ACROSS / letters)));
  const strips = across === 1 || rows.length <= 6 ? 1 : across * Math.ceil(rows.length / (across * STRIP_ROWS));
  const length = Math.ceil(rows.length / strips);
  const tables = Array.from({ length: Math.ceil(rows.length / length) }, (_, i) =>
    tableMarkup(table(head, rows.slice(i * length, (i + 1) * length), wordColumns), 'records'),
  );
  const note =
    set.records.length > most &&
    markup`<p class="note">${reportLabels[language].firstRecords(most, set.records.length)}</p>`;
  return markup`${note}${across === 1 ? tables : inRows(tables, across)}`;
}

/** The records with their evidence, for each design if there are several. */
export function recordsMarkup(sets: readonly LabelledSet[], language: Language): Markup[] {
  const { records } = reportLabels[language];
  const most = Math.max(30, Math.floor(MOST_RECORDS / sets.length));
  return sets.map(({ label, set }) =>
    titled(sets.length > 1 ? `${records}: ${label}` : records, recordsOf(set, most, language)),
  );
}
