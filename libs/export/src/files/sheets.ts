import { targetResultsOf } from '@motorlife/analysis';
import type { Analysis, Comparison, Estimate } from '@motorlife/analysis';
import { consequenceOf, word } from '@motorlife/messages';
import type { Language } from '@motorlife/messages';
import { workbookLabels } from '@motorlife/messages/labels';
import { inputsOf } from '../content/inputs.ts';
import { overviewOf } from '../content/summary.ts';
import { warningsOf } from '../content/warnings.ts';
import type { Cell, DataTable } from './csv.ts';
import { estimateCells } from './summary.ts';
import type { ExportedTables } from './tables.ts';

export interface Sheet {
  readonly name: string;
  readonly table: DataTable;
}

const tableOfRows = (columns: string, rows: readonly Cell[][]): DataTable => ({
  columns: columns.split(' '),
  rows: () => rows,
});

const wholeOf = (result: Analysis['result']) => ('system' in result ? result.system : result);

function estimateRows(label: string, result: Analysis['result']): Cell[][] {
  const { fit, bLives } = overviewOf(result);
  const { time_unit, confidence_level, sides } = result;
  const whole = wholeOf(result);
  const { equivalent } = whole;
  const row = (quantity: string, value: Estimate | undefined, unit: string | null): Cell[][] =>
    value ? [[label, quantity, ...estimateCells(value), unit, confidence_level, sides]] : [];
  return [
    ...row('shape', fit?.shape, null),
    ...row('scale', fit?.scale, time_unit),
    ...row('mttf', fit?.mttf, time_unit),
    ...bLives.flatMap((life) => row(`b${life.percent}`, life, time_unit)),
    ...(equivalent?.b_lives.flatMap((life) => row(`b${life.percent}`, life, equivalent.unit)) ?? []),
    ...targetResultsOf(whole).map((target) => [
      ...[label, `b${target.percent}_for_target`, ...estimateCells(target), time_unit],
      ...[target.confidence_level ?? confidence_level, 'one-sided each'],
    ]),
    ...row('activation_energy', fit?.arrhenius?.activation_energy_ev, 'eV'),
  ];
}

const targetRows = (label: string, result: Analysis['result']): Cell[][] =>
  targetResultsOf(wholeOf(result)).map((target) => [
    ...[label, target.percent, target.life, result.time_unit, target.confidence_level ?? result.confidence_level],
    ...[target.verdict, target.barred_by?.join(' ') || null, target.failed_before ?? null, target.further_time],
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
): Sheet[] {
  const names = workbookLabels[language].sheets;
  const parts = [
    ...(analysis.kind === 'comparison' ? [] : [{ label, analysis }]),
    ...(analysis.kind === 'fit' ? [] : analysis.fits),
  ];
  const optional = (name: string, columns: string, rows: Cell[][]): Sheet[] =>
    rows.length === 0 ? [] : [{ name, table: tableOfRows(columns, rows) }];
  return [
    ...optional(
      names.estimates,
      'label quantity estimate lower upper unit confidence_level sides',
      parts.flatMap((part) => estimateRows(part.label, part.analysis.result)),
    ),
    { name: names.summary, table: tables.summary },
    ...optional(
      names.warnings,
      'label code message consequence',
      warningsOf(analysis).map((item) => [
        item.label ?? label,
        item.warning.code,
        word(item.warning, language).message,
        consequenceOf(item.warning.code),
      ]),
    ),
    ...optional(
      names.targets,
      'label percent life time_unit confidence_level verdict barred_by failed_before further_time',
      parts.flatMap((part) => targetRows(part.label, part.analysis.result)),
    ),
    ...optional(
      names.pairs,
      'first second percent ratio ratio_lower ratio_upper probability_longer p_value verdict barred_by',
      analysis.kind === 'comparison' ? pairRows(analysis) : [],
    ),
    ...optional(
      names.forecast,
      'label horizon survivors expected_failures lower upper',
      parts.flatMap((part) => forecastRows(part.label, part.analysis.result)),
    ),
    { name: names.reliability, table: tables.reliability },
    { name: names.prediction, table: tables.prediction },
    { name: names.records, table: tables.records },
    ...optional(
      names.inputs,
      'file kind sha256',
      inputsOf(analysis).map(({ name, kind, sha256 }) => [name, kind, sha256]),
    ),
  ];
}
