import { message } from '@motorlife/messages';
import { clockSeconds, type ClockPart, type SplitClock } from '../rows/derived.ts';
import { unit } from '../values/units.ts';
import { FAULT, NOT_SAMPLED, Slot, type Block, type Label } from './block.ts';
import { rivalOverThreshold } from './rival-check.ts';
import { isTimeField, type Field, type ScanPlan } from './scan-plan.ts';

/** Where a field's value is found among the numbers of a row. */
type Origin =
  | { readonly kind: 'cell'; readonly slot: number; readonly sensor: string | undefined }
  | { readonly kind: 'clock'; readonly slots: readonly (readonly [ClockPart, number])[] };

interface RowPlan {
  /** Reads the file's own cells, each into a slot of its own. */
  readonly scan: ScanPlan;
  /** One for each field of the log's plan. */
  readonly origins: readonly Origin[];
}

/** Whether each row is one sample, and each field one of its cells. */
function isPlainLog({ strands = [], derived = [], fields, frame }: ScanPlan): boolean {
  const isRead = (place: number) => fields.some(({ column }) => column === frame.names.length + place);
  return strands.length === 0 && derived.every(({ kind }, place) => kind === 'clock' && !isRead(place));
}

/** For a log that is not plain: the plan by which its rows are scanned, before samples are made of them. */
function rowPlanOf(plan: ScanPlan): RowPlan {
  const { derived = [], frame } = plan;
  const fields: Field[] = [];
  const add = (field: Field): number => {
    const slot = Slot.FirstChannel + fields.length;
    fields.push({ ...field, slot });
    return slot;
  };
  const origins = plan.fields.map((field): Origin => {
    const source = derived[field.column - frame.names.length];
    if (source === undefined) return { kind: 'cell', slot: add(field), sensor: undefined };
    if (source.kind === 'sensor') {
      const sensor = source.name;
      return { kind: 'cell', slot: add({ ...field, column: source.valueColumn, sensor }), sensor };
    }
    const slots = Object.entries(source.parts).map(([part, column]) => {
      const partUnit = part === 'time' ? unit('s') : null;
      const slot = add({ kind: 'time', column, header: frame.names[column]!, slot: 0, mark: null, unit: partUnit });
      return [part as ClockPart, slot] as const;
    });
    return { kind: 'clock', slots };
  });
  const scan = { ...plan, fields, axis: plan.rowAxis ?? plan.axis, width: Slot.FirstChannel + fields.length };
  return { scan, origins };
}

type Read = (values: Float64Array, at: number, label: Label) => number;

function readerOf(plan: ScanPlan, field: Field, origin: Origin): Read {
  if (origin.kind === 'cell') {
    const { slot, sensor } = origin;
    if (sensor === undefined) return (values, at) => values[at + slot]!;
    return (values, at, { series, isBad }) => {
      if (series !== sensor) return NOT_SAMPLED;
      return isBad ? FAULT : values[at + slot]!;
    };
  }
  const clock = plan.derived![field.column - plan.frame.names.length] as SplitClock;
  const parts: Partial<Record<ClockPart, number>> = {};
  return (values, at) => {
    for (const [part, slot] of origin.slots) parts[part] = values[at + slot]!;
    return clockSeconds(clock, parts);
  };
}

/** The fields of each strand. A log without strands counts as one strand of all its fields. */
function strandsOf(plan: ScanPlan, { origins }: RowPlan) {
  const readers = plan.fields.map((field, index) => ({ ...field, read: readerOf(plan, field, origins[index]!) }));
  const { strands = [] } = plan;
  return (strands.length > 0 ? strands : [{ motor: null, series: null }]).map((strand, index) => {
    const fields = readers.filter((field) => (field.strand ?? index) === index);
    const channels = fields.filter((field) => !isTimeField(field));
    const times = fields.filter(isTimeField);
    return { ...strand, times, channels, needsReading: channels.some(({ isOwn }) => isOwn) };
  });
}

/**
 * Makes samples of the rows of a log that is not plain. A row gives one for each strand that has a time in it and, if
 * the strand is a motor's, a reading: a motor whose columns have gone empty is no longer on the bench.
 */
function makeSamples(plan: ScanPlan, rowPlan: RowPlan, rows: Block, reuse: ArrayBuffer | undefined): Block {
  const { width } = plan;
  const strands = strandsOf(plan, rowPlan);
  const labels = rows.labels.flatMap(({ motor, group, kept, series, states, factors }) =>
    strands.map((strand, index): Label => ({
      motor: strand.motor ?? motor,
      group,
      kept,
      series: strand.series ?? series,
      states: states?.slice(index, index + 1),
      factors,
    })),
  );
  const bytes = 8 * width * rows.samples * strands.length;
  const buffer = reuse && reuse.byteLength >= bytes ? reuse : new ArrayBuffer(Math.ceil(bytes / 64) * 80);
  const values = new Float64Array(buffer);
  let samples = 0;
  for (let row = 0; row < rows.samples; row++) {
    const from = row * rowPlan.scan.width;
    const line = rows.values[from + Slot.Line]!;
    const labelIndex = rows.values[from + Slot.Label]!;
    const label = rows.labels[labelIndex]!;
    for (let strand = 0; strand < strands.length; strand++) {
      const { times, channels, needsReading } = strands[strand]!;
      let time = 0;
      for (const field of times) time += field.read(rows.values, from, label);
      if (Number.isNaN(time)) {
        if (times[0]!.mayBeEmpty) continue;
        const error = message('no_such_time', { file: plan.file, line, column: times[0]!.header });
        return { ...rows, values, samples, labels, error };
      }
      const at = samples * width;
      for (let slot = Slot.FirstChannel; slot < width; slot++) values[at + slot] = NOT_SAMPLED;
      let hasReading = false;
      for (const { slot, isOwn, read } of channels) {
        values[at + slot] = read(rows.values, from, label);
        if (isOwn && !Number.isNaN(values[at + slot])) hasReading = true;
      }
      if (needsReading && !hasReading) continue;
      values[at + Slot.Time] = plan.rowAxis ? plan.rowAxis.step * row : time;
      values[at + Slot.Line] = line;
      values[at + Slot.Label] = labelIndex * strands.length + strand;
      samples++;
    }
  }
  return { ...rows, values, samples, labels, rows: rows.samples };
}

/** The rows of a log that is not plain are read into this, so that it is not made anew for each block. */
let rowBuffer: ArrayBuffer | undefined;

/**
 * Makes a block of a log in any form. Its format has only to read the file's own cells.
 * @param readRows gives one sample for each row, by a plan without strands or derived fields, in a buffer if it has one
 */
export function makeBlock(
  plan: ScanPlan,
  reuse: ArrayBuffer | undefined,
  readRows: (plan: ScanPlan, reuse: ArrayBuffer | undefined) => Block,
): Block {
  let block: Block;
  if (isPlainLog(plan)) {
    block = readRows(plan, reuse);
  } else {
    const rowPlan = rowPlanOf(plan);
    const rows = readRows(rowPlan.scan, rowBuffer);
    rowBuffer = rows.values.buffer;
    block = makeSamples(plan, rowPlan, rows, reuse);
  }
  return { ...block, error: block.error ?? rivalOverThreshold(plan, block) };
}
