import { message, refusal } from '@motorlife/messages';
import { holdsDates, type Table } from '../../columns/column.ts';
import { Slot } from '../../samples/block.ts';
import { readCell } from '../../samples/read-cell.ts';
import { isTimeField, type Field, type ScanPlan } from '../../samples/scan-plan.ts';
import { sum } from '../../values/lists.ts';
import { parseStamp } from '../../values/timestamps.ts';
import type { LogPlan } from './plan.ts';
import { stampField } from './time-axis.ts';

const HALF_DAY = 43_200;

/** How a time moves in the first rows, motor by motor. Each fall has its line, and the time after it. */
function movesOf({ columns, layout }: Table, { scan, timeKind }: LogPlan, fields: readonly Field[]) {
  const sensorRows = layout.isGrouped ? layout.derived.find((derived) => derived.kind === 'sensor') : undefined;
  const seriesColumns = [scan.motor, sensorRows?.nameColumn].filter((column) => typeof column === 'number');
  const lastTimes = new Map<string, number>();
  const times: number[] = [];
  const falls: { line: number; time: number }[] = [];
  let rises = 0;
  for (const [row, { cells, line }] of layout.sample.entries()) {
    const time = sum(fields.map((field) => readCell(columns[field.column]!.cells[row]!, field, scan.dateOrder) ?? NaN));
    if (Number.isNaN(time)) continue;
    const series = seriesColumns.map((column) => cells[column]).join('\n');
    const step = time - (lastTimes.get(series) ?? time);
    const direction = timeKind === 'time_of_day' && Math.abs(step) > HALF_DAY ? -step : step;
    if (direction > 0) rises++;
    if (direction < 0) falls.push({ line, time });
    times.push(time);
    lastTimes.set(series, time);
  }
  return { rises, falls, lowest: Math.min(...times), highest: Math.max(...times) };
}

/** A counter that falls while the clock beside it goes on is a countdown, and no age. */
function checkNoCountdown(table: Table, plan: LogPlan, counter: Field): void {
  const clock = table.columns.find(holdsDates);
  if (clock === undefined) return;
  const dateOrder = parseStamp(clock.cells.find(parseStamp) ?? '')?.orders[0] ?? 'ymd';
  const { rises, falls } = movesOf(table, { ...plan, scan: { ...plan.scan, dateOrder } }, [stampField(clock)]);
  if (rises > falls.length) {
    throw refusal('time_counts_down', { file: table.file, column: counter.header, clock: clock.header });
  }
}

function writtenOrder(table: Table, plan: LogPlan): 'oldest_first' | 'newest_first' {
  const fields = plan.scan.fields.filter((field) => isTimeField(field) && !field.strand);
  const { rises, falls, lowest, highest } = movesOf(table, plan, fields);
  const isCounter = plan.timeKind === 'counter';
  // One fall of a counter may be a restart. Read backwards, a restart is a rise.
  if (falls.length >= (isCounter ? 2 : 1) && rises <= falls.length / 4) {
    if (isCounter) checkNoCountdown(table, plan, fields[0]!);
    return 'newest_first';
  }
  // A restart falls to near the lowest time. Many other falls mean shuffled rows, which as restarts would give any age.
  const unexplainedFalls = isCounter ? falls.filter(({ time }) => time > lowest + (highest - lowest) / 10) : falls;
  if (unexplainedFalls.length >= 2 && falls.length > rises / 2) {
    throw refusal('rows_unordered', { file: table.file, line: falls[0]!.line });
  }
  return 'oldest_first';
}

/** Adds to a plan how its rows become samples in the order of time. */
export function withRowOrder(table: Table, plan: LogPlan): LogPlan {
  const { file, layout } = table;
  const { strands = [], width } = plan.scan;
  const written = writtenOrder(table, plan);
  const hasSeveralAxes = new Set(strands.map(({ motor }) => motor)).size < strands.length;
  const needsSorting = layout.isGrouped || hasSeveralAxes;
  const isGathered = hasSeveralAxes || layout.derived.some(({ kind }) => kind === 'sensor');
  const lineSlots = isGathered ? width - Slot.FirstChannel : 0;
  const scan: ScanPlan = {
    ...plan.scan,
    derived: layout.derived,
    unitColumns: layout.unitColumns.filter(({ of }) => plan.scan.fields.some(({ column }) => column === of)),
    order: needsSorting ? 'by_series' : written,
    lineSlots: isGathered ? lineSlots : undefined,
    width: width + lineSlots,
  };
  return {
    ...plan,
    scan,
    channels: isGathered
      ? plan.channels.map((channel) => ({ ...channel, lineSlot: channel.slot + lineSlots }))
      : plan.channels,
    warnings: written === 'newest_first' ? [...plan.warnings, message('newest_first', { file })] : plan.warnings,
  };
}
