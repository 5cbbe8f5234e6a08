import type { Estimate } from '@motorlife/domain';
import { bLifeOf } from '../content/headline.ts';
import { overviewOf } from '../content/summary.ts';
import type { SummaryItem } from '../content/summary.ts';
import { BYTE_ORDER_MARK, csvChunks } from './csv.ts';
import type { Cell, DataTable } from './csv.ts';
import { scopeColumns } from './scope-columns.ts';

const ESTIMATES = ['shape', 'scale', 'mttf', 'b1', 'b10', 'b50'];
const COLUMNS = [
  ...['label', 'units', 'failures', 'suspensions', 'time_unit'],
  ...ESTIMATES.flatMap((name) => [name, `${name}_lower`, `${name}_upper`]),
  ...['correlation', 'failure_pattern', 'estimation_method', 'bounds_method', 'confidence_level', 'sides'],
  ...['target_verdict', 'warnings', 'error'],
];

export const estimateCells = (value: Estimate | undefined): Cell[] =>
  value === undefined ? [null, null, null] : [value.estimate, value.lower, value.upper];

function rowOf(item: SummaryItem): Cell[] {
  if ('error' in item) return [item.label, ...COLUMNS.slice(2).map(() => null), item.error.message];
  const { sample, time_unit, confidence_level, sides, warnings, provenance } = item.result;
  const { fit, bLives, target } = overviewOf(item.result);
  const estimates = [fit?.shape, fit?.scale, fit?.mttf, ...[1, 10, 50].map((percent) => bLifeOf(bLives, percent))];
  return [
    ...[item.label, sample.units, sample.failures, sample.suspensions, time_unit],
    ...estimates.flatMap(estimateCells),
    fit?.correlation ?? null,
    fit?.failure_pattern ?? null,
    provenance.settings.estimation_method,
    fit?.bounds_method ?? null,
    confidence_level,
    sides,
    target?.verdict ?? null,
    [...new Set(warnings.map(({ code }) => code))].join(' '),
    null,
  ];
}

export function summaryTable(items: readonly SummaryItem[]): DataTable {
  const { columns, cellsOf } = scopeColumns(items.flatMap((item) => ('result' in item ? [item.result] : [])));
  const scopeCells = (item: SummaryItem) => ('result' in item ? cellsOf(item.result) : columns.map(() => null));
  return {
    columns: [...COLUMNS, ...columns],
    rows: () => items.map((item) => [...rowOf(item), ...scopeCells(item)]),
  };
}

/** The whole of `summary.csv`, with its byte order mark. */
export const summaryCsv = (items: readonly SummaryItem[]): string =>
  [...csvChunks(summaryTable(items), BYTE_ORDER_MARK)].join('');
