import type { Analysis, Comparison } from '@motorlife/analysis';
import { targetResultsOf } from '@motorlife/domain';
import type { Estimate } from '@motorlife/domain';
import { consequenceOf, word } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { workbookLabels } from '@motorlife/messages/labels';
import { inputsOf } from '../content/inputs.ts';
import type { FitFlag } from '../content/scope.ts';
import { overviewOf } from '../content/summary.ts';
import { warningsOf } from '../content/warnings.ts';
import type { Cell, DataTable } from './csv.ts';
import { scopeColumns, withFlags } from './scope-columns.ts';
import { estimateCells } from './summary.ts';
import type { ExportedTables } from './tables.ts';

export interface Sheet {
  readonly name: string;
  readonly table: DataTable;
}

/** Left out where it would have no rows. */
const optionalSheet = (name: string, columns: readonly string[], rows: readonly Cell[][]): Sheet[] =>
  rows.length === 0 ? [] : [{ name, table: { columns, rows: () => rows } }];

const wholeOf = (result: Analysis['result']) => ('system' in result ? result.system : result);

function estimateRows(label: string, result: Analysis['result']): Cell[][] {
  const { fit, bLives } = overviewOf(result);
  const { time_unit, confidence_level, sides } = result;
  const { equivalent } = wholeOf(result);
  const row = (quantity: string, value: Estimate | undefined, unit: string | null): Cell[][] =>
    value ? [[label, quantity, ...estimateCells(value), unit, confidence_level, sides]] : [];
  return [
    ...row('shape', fit?.shape, null),
    ...row('scale', fit?.scale, time_unit),
    ...row('mttf', fit?.mttf, time_unit),
    ...bLives.flatMap((life) => row(`b${life.percent}`, life, time_unit)),
    ...(equivalent?.b_lives.flatMap((life) => row(`b${life.percent}`, life, equivalent.unit)) ?? []),
    ...targetResultsOf(wholeOf(result)).map((target) => [
      ...[label, `b${target.percent}_for_target`, ...estimateCells(target), time_unit],
      ...[target.confidence_level ?? confidence_level, 'one-sided each'],
    ]),
    ...row('activation_energy', fit?.arrhenius?.activation_energy_ev, 'eV'),
  ];
}

const TARGET_COLUMNS =
  'label percent life time_unit confidence_level verdict barred_by lower failed_before range_lowest range_highest further_time shown_on';

const targetRows = (label: string, result: Analysis['result']): Cell[][] =>
  targetResultsOf(wholeOf(result)).map((target) => [
    ...[label, target.percent, target.life, result.time_unit, target.confidence_level ?? result.confidence_level],
    ...[target.verdict, target.barred_by?.join(' ') || null, target.lower, target.failed_before ?? null],
    ...[target.range?.lowest ?? null, target.range?.highest ?? null, target.further_time, target.shown_on ?? null],
  ]);

const forecastRows = (label: string, result: Analysis['result']): Cell[][] =>
  (wholeOf(result).forecast ?? []).map(({ horizon, survivors, expected_failures, lower, upper }) => [
    label,
    horizon,
    survivors,
    expected_failures,
    lower,
    upper,
  ]);

function pairRows({ result }: Comparison): Cell[][] {
  return result.pairs.map(({ first, second, ratio, probability_longer, p_value, verdict, barred_by }) => [
    ...[first, second, result.percent],
    ...estimateCells(ratio),
    ...[probability_longer, p_value, verdict, barred_by.join(' ') || null],
  ]);
}

/** The sheets of `results.xlsx`. `label` names the sample of an analysis that is not a comparison. */
export function sheetsOf(
  analysis: Analysis | Comparison,
  label: string,
  tables: ExportedTables,
  language: Language,
  flags: readonly FitFlag[],
): Sheet[] {
  const names = workbookLabels[language].sheets;
  const parts = [
    ...(analysis.kind === 'comparison' ? [] : [{ label, analysis }]),
    ...(analysis.fit !== null ? [] : analysis.parts),
  ];
  const scope = scopeColumns(parts.map((part) => part.analysis.result));
  function ofEachFit(name: string, columns: string, rowsOf: typeof estimateRows): Sheet[] {
    const rows = parts.flatMap(({ label, analysis: { result } }) =>
      rowsOf(label, result).map((row) => [...row, ...scope.cellsOf(result)]),
    );
    const sheets = optionalSheet(name, [...columns.split(' '), ...scope.columns], rows);
    return sheets.map(({ table }) => ({ name, table: withFlags(table, flags) }));
  }
  return [
    ...ofEachFit(names.estimates, 'label quantity estimate lower upper unit confidence_level sides', estimateRows),
    { name: names.summary, table: tables.summary },
    ...ofEachFit(names.targets, TARGET_COLUMNS, targetRows),
    ...optionalSheet(
      names.warnings,
      ['label', 'code', 'message', 'consequence'],
      warningsOf(analysis).map(({ label: own, warning }) => [
        own ?? label,
        warning.code,
        word(warning, language).message,
        consequenceOf(warning.code),
      ]),
    ),
    ...optionalSheet(
      names.pairs,
      'first second percent ratio ratio_lower ratio_upper probability_longer p_value verdict barred_by'.split(' '),
      analysis.kind === 'comparison' ? pairRows(analysis) : [],
    ),
    ...ofEachFit(names.forecast, 'label horizon survivors expected_failures lower upper', forecastRows),
    { name: names.reliability, table: tables.reliability },
    { name: names.prediction, table: tables.prediction },
    { name: names.records, table: tables.records },
    ...optionalSheet(
      names.inputs,
      ['file', 'kind', 'sha256', 'columns_not_used'],
      inputsOf(analysis).map(({ name, kind, sha256, unused_columns }) => [
        ...[name, kind, sha256],
        unused_columns?.join(', ') || null,
      ]),
    ),
  ];
}
