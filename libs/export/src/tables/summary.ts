import { bLifeOf, summaryOf, type AnalysisResult, type LabelledError } from '@motorlife/domain';
import { BYTE_ORDER_MARK, csvChunks } from './csv.ts';
import { conditionCellsAmong, estimateCells, tableOf, type Row } from './table.ts';

/** One file of `--batch`, one value of `--by`, one mode or one design, as `--json` prints it. */
export type SummaryItem = { readonly label: string; readonly result: AnalysisResult } | LabelledError;

const resultOf = (item: SummaryItem) => ('result' in item ? item.result : undefined);

function rowOf(item: SummaryItem): Row {
  const result = resultOf(item);
  const summary = result && summaryOf(result);
  const fit = summary?.fit;
  const bLifeCells = (percent: number) => estimateCells(`b${percent}`, summary && bLifeOf(summary.bLives, percent));
  const otherParameters = fit?.parameters?.filter(({ name }) => name !== 'shape' && name !== 'scale') ?? [];
  return {
    label: item.label,
    units: result?.sample.units,
    failures: result?.sample.failures,
    suspensions: result?.sample.suspensions,
    time_unit: result?.time_unit,
    ...estimateCells('shape', fit?.shape),
    ...estimateCells('scale', fit?.scale),
    ...estimateCells('mttf', fit?.mttf),
    ...bLifeCells(1),
    ...bLifeCells(10),
    ...bLifeCells(50),
    correlation: fit?.correlation,
    failure_pattern: fit?.failure_pattern,
    estimation_method: result?.provenance.settings.estimation_method,
    bounds_method: fit?.bounds_method,
    confidence_level: result?.confidence_level,
    sides: result?.sides,
    target_verdict: summary?.worstTarget?.verdict,
    warnings: result && [...new Set(result.warnings.map(({ code }) => code))].join(' '),
    error: 'error' in item ? item.error.message : null,
    ...Object.fromEntries(
      otherParameters.flatMap((parameter) => Object.entries(estimateCells(parameter.name, parameter))),
    ),
  };
}

export function summaryRows(items: readonly SummaryItem[]): Row[] {
  const conditionCells = conditionCellsAmong(items.flatMap((item) => resultOf(item) ?? []));
  return items.map((item) => ({ ...rowOf(item), ...conditionCells(resultOf(item)) }));
}

/** The whole of `summary.csv`, with its byte order mark. */
export const summaryCsv = (items: readonly SummaryItem[]): string =>
  [...csvChunks(tableOf(summaryRows(items)), BYTE_ORDER_MARK)].join('');
