import { refusal } from '@motorlife/messages';
import type { Row } from '../rows/layout.ts';
import { benchState } from '../values/statuses.ts';
import { cleanName, cleanText, excerpt } from '../values/text.ts';
import { findUnit } from '../values/units.ts';
import { passes } from '../values/wanted.ts';
import type { Label } from './block.ts';
import { sensorRowsOf, type ScanPlan } from './scan-plan.ts';

const BAD_QUALITY = /^(bad|invalid|fault|error|schlecht|불량|不良)/i;

/** The sensor that a row belongs to, in a log with a row for each sensor. */
export function seriesOf(plan: ScanPlan, cells: readonly string[]): string | undefined {
  const rows = sensorRowsOf(plan);
  return rows && cleanName(cells[rows.nameColumn] ?? '');
}

/** A unit that changes down a column would be misread from there on. */
function checkUnits(plan: ScanPlan, { cells, line }: Row, series: string | undefined): void {
  const { file, frame, unitColumns = [], derived = [] } = plan;
  for (const { column, of, text } of unitColumns) {
    const source = derived[of - frame.names.length];
    const cell = cleanText(cells[column] ?? '');
    const isSame = cell === '' || (findUnit(cell) ?? cell) === (findUnit(text) ?? text);
    if (isSame || (source?.kind === 'sensor' && source.name !== series)) continue;
    throw refusal('unit_changes', { file, line, column: frame.names[column] ?? '', value: excerpt(cell), unit: text });
  }
}

export function readLabel(plan: ScanPlan, row: Row): Label {
  const { file, encoding, frame, filters } = plan;
  const { cells, line } = row;
  function nameIn(column: number | null): string | null {
    const cell = column === null ? '' : (cells[column] ?? '');
    if (cell.includes('\ufffd')) throw refusal('wrong_encoding', { file, line, encoding });
    return cleanName(cell) || null;
  }
  const motor = nameIn(plan.motor);
  const group = nameIn(plan.group);
  if (plan.motor !== null && motor === null) {
    throw refusal('no_motor_name', { file, line, column: frame.names[plan.motor] ?? '' });
  }
  const kept = filters.every((filter) => passes(filter, cells[filter.column] ?? ''));
  const series = seriesOf(plan, cells);
  if (kept) checkUnits(plan, row, series);
  const states = plan.statuses?.map((columns) => benchState(columns.map((column) => cells[column] ?? '')));
  const factors = plan.factors && Object.fromEntries(plan.factors.map((column) => [column, nameIn(column)]));
  if (series === undefined) return { motor, group, kept, states, factors };
  const isBad = BAD_QUALITY.test(cells[sensorRowsOf(plan)?.qualityColumn ?? -1] ?? '');
  // A bad quality is the sensor's fault, and not the motor's.
  return { motor, group, kept, series, isBad, states: isBad ? undefined : states, factors };
}
