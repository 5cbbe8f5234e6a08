import { message, refusal } from '@motorlife/messages';
import { holdsDates } from '../columns/time-columns.ts';
import type { Table } from '../table.ts';
import { parseStamp } from '../values/timestamps.ts';
import { readCell } from './cells.ts';
import type { LogPlan } from './plan.ts';
import { Slot } from './scan-plan.ts';
import type { Field, ScanPlan } from './scan-plan.ts';

const HALF_DAY = 43_200;

interface Steps {
  readonly rises: number;
  /** Each fall: the row in the sample, and the time to which it fell. */
  readonly falls: readonly { readonly row: number; readonly time: number }[];
  readonly lowest: number;
  readonly highest: number;
}

/** How the time steps in the first rows, motor by motor. */
function stepsOf(table: Table, { scan, timeKind }: LogPlan, fields: readonly Field[]): Steps {
  const sensor = table.layout.derived.find((derived) => derived.kind === 'sensor');
  const keys = [scan.motor, table.layout.isGrouped ? sensor?.nameColumn : null].filter(
    (column) => typeof column === 'number',
  );
  const last = new Map<string, number>();
  const steps = { rises: 0, falls: [] as Steps['falls'][number][], lowest: Infinity, highest: -Infinity };
  for (const [row, { cells }] of table.layout.sample.entries()) {
    const parts = fields.map((field) => readCell(table.all[field.column]!.cells[row]!, field, scan.dateOrder) ?? NaN);
    const time = parts.reduce((sum, part) => sum + part, 0);
    if (Number.isNaN(time)) continue;
    const key = keys.map((column) => cells[column]).join('\n');
    const step = time - (last.get(key) ?? time);
    const direction = timeKind === 'time_of_day' && Math.abs(step) > HALF_DAY ? -step : step;
    if (direction > 0) steps.rises++;
    if (direction < 0) steps.falls.push({ row, time });
    steps.lowest = Math.min(steps.lowest, time);
    steps.highest = Math.max(steps.highest, time);
    last.set(key, time);
  }
  return steps;
}

/** A counter that falls while the clock beside it goes on is a countdown, and no age. */
function checkNoCountdown(table: Table, plan: LogPlan, counter: Field): void {
  const clock = table.all.find(holdsDates);
  if (clock === undefined) return;
  const field: Field = {
    kind: 'stamp',
    column: clock.index,
    header: clock.header,
    slot: Slot.Time,
    mark: null,
    unit: null,
  };
  const dateOrder = parseStamp(clock.cells.find(parseStamp) ?? '')?.orders[0] ?? 'ymd';
  const { rises, falls } = stepsOf(table, { ...plan, scan: { ...plan.scan, dateOrder } }, [field]);
  if (rises > falls.length)
    throw refusal('time_counts_down', { file: table.file, column: counter.header, clock: clock.header });
}

function writtenOrder(table: Table, plan: LogPlan): 'oldest_first' | 'newest_first' {
  const fields = plan.scan.fields.filter(({ slot, strand }) => slot === Slot.Time && !strand);
  const { rises, falls, lowest, highest } = stepsOf(table, plan, fields);
  const isCounter = plan.timeKind === 'counter';
  // One fall of a counter may be a restart. Read backwards, a restart is a rise.
  if (falls.length >= (isCounter ? 2 : 1) && rises <= falls.length / 4) {
    if (isCounter) checkNoCountdown(table, plan, fields[0]!);
    return 'newest_first';
  }
  // Adding these up as restarts, which is what a fall in time otherwise suggests, would give any age.
  const noRestarts = isCounter ? falls.filter(({ time }) => time > lowest + (highest - lowest) / 10) : falls;
  if (noRestarts.length >= 2 && falls.length > rises / 2) {
    throw refusal('rows_unordered', { file: table.file, line: table.layout.sample[falls[0]!.row]!.line });
  }
  return 'oldest_first';
}

/** Adds to a plan how its rows become samples in the order of time. */
export function withRowOrder(table: Table, plan: LogPlan): LogPlan {
  const { file, layout } = table;
  const { strands = [], width } = plan.scan;
  const written = writtenOrder(table, plan);
  const hasSeveralAxes = new Set(strands.map(({ motor }) => motor)).size < strands.length;
  const isSorted = layout.isGrouped || hasSeveralAxes;
  const isGathered = hasSeveralAxes || layout.derived.some(({ kind }) => kind === 'sensor');
  const lineSlots = isGathered ? width - Slot.FirstChannel : 0;
  const scan: ScanPlan = {
    ...plan.scan,
    derived: layout.derived,
    unitColumns: layout.unitColumns.filter(({ of }) => plan.scan.fields.some(({ column }) => column === of)),
    order: isSorted ? 'by_series' : written,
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
