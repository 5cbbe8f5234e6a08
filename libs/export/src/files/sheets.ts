import type { Analysis, Comparison } from '@motorlife/analysis';
import { labelledWarningsOf, summaryOf, type AnalysisResult, type Estimate, type Result } from '@motorlife/domain';
import { consequenceOf, say, type Voice } from '@motorlife/messages';
import { workbookLabels } from '@motorlife/messages/labels';
import { estimatesOf, parametersOf } from '../content/parameters.ts';
import type { FitFlag } from '../content/scope.ts';
import { inputsOf, missionFilesOf, resultsWithParts } from '../content/subject.ts';
import type { NamedEstimate } from '../kinds/kind.ts';
import { KINDS } from '../kinds/kinds.ts';
import { conditionRows, cycleRows, otherAssumptionRows, termRows, testRows } from '../tables/stresses.ts';
import { conditionCellsAmong, flagCells, tableOf, type DataTable, type Row } from '../tables/table.ts';
import type { ExportedTables } from './tables.ts';

export interface Sheet {
  readonly name: string;
  readonly table: DataTable;
}

/** The sheet is left out where it would have no rows. */
const optionalSheet = (name: string, rows: readonly Row[]): Sheet[] =>
  rows.length === 0 ? [] : [{ name, table: tableOf(rows) }];

function estimateRows(result: AnalysisResult, estimatesOfKind: readonly NamedEstimate[]): Row[] {
  const { fit, bLives, equivalent, targets } = summaryOf(result);
  const { time_unit, confidence_level, sides } = result;
  function row(quantity: string, { estimate, lower, upper }: Estimate, unit: string | null): Row {
    return { quantity, estimate, lower, upper, unit, confidence_level, sides };
  }
  const parameterRows = (fitted: Result) =>
    estimatesOf(fitted).map((value, i) => row(value.name, value, parametersOf(fitted)[i]!.unit));
  const index = fit?.stress?.temperature_index;
  return [
    ...(fit ? [...parameterRows(fit), row('mttf', fit.mttf, time_unit)] : []),
    ...bLives.map((life) => row(`b${life.percent}`, life, time_unit)),
    ...(equivalent?.b_lives.map((life) => row(`b${life.percent}`, life, equivalent.unit)) ?? []),
    ...targets.map((target) => ({
      ...row(`b${target.percent}_for_target`, target, time_unit),
      confidence_level: target.confidence_level ?? confidence_level,
      sides: 'one-sided each',
    })),
    ...estimatesOfKind.map(({ quantity, value, unit }) => row(quantity, value, unit)),
    ...(index
      ? [
          { ...row('temperature_index', { ...index, upper: null }, '°C'), sides: 'lower' },
          row('halving_interval', { estimate: index.halving_interval, lower: null, upper: null }, 'K'),
        ]
      : []),
  ];
}

const targetRows = (result: AnalysisResult): Row[] =>
  summaryOf(result).targets.map((target) => ({
    percent: target.percent,
    life: target.life,
    time_unit: result.time_unit,
    confidence_level: target.confidence_level ?? result.confidence_level,
    verdict: target.verdict,
    barred_by: target.barred_by?.join(' ') || null,
    lower: target.lower,
    failed_before: target.failed_before,
    range_lowest: target.range?.lowest,
    range_highest: target.range?.highest,
    further_time: target.further_time,
    // Under a mission, it is the one time in the row that is not the mission's.
    ...(summaryOf(result).conditions.mission && { further_time_is: 'bench time' }),
    shown_on: target.shown_on,
    upper: target.upper,
  }));

const forecastRows = (result: AnalysisResult): Row[] =>
  summaryOf(result).forecast.map(({ horizon, survivors, expected_failures, lower, upper }) => ({
    horizon,
    survivors,
    expected_failures,
    lower,
    upper,
  }));

/** The sheets of `results.xlsx`. `subject` names what was analysed. */
export function sheetsOf(
  analysis: Analysis | Comparison,
  subject: string,
  tables: ExportedTables,
  voice: Voice,
  flags: readonly FitFlag[],
): Sheet[] {
  const { language } = voice;
  const names = workbookLabels[language].sheets;
  const kind = KINDS[analysis.kind];
  const fits = resultsWithParts(analysis, subject).filter((item) => 'result' in item);
  const conditionCells = conditionCellsAmong(fits.map(({ result }) => result));
  const ofEachFit = (rowsOf: (result: AnalysisResult) => Row[]): Row[] =>
    fits.flatMap(({ label, result }) =>
      rowsOf(result).map((row) => ({ label, ...row, ...conditionCells(result), ...flagCells(flags) })),
    );
  const estimatesOfKind = kind.estimates?.(analysis) ?? [];
  const estimates = ofEachFit((result) => estimateRows(result, result === analysis.result ? estimatesOfKind : []));
  const warnings = labelledWarningsOf(analysis.result).map(({ label, warning }) => ({
    label: label ?? subject,
    code: warning.code,
    message: say(warning, voice),
    consequence: consequenceOf(warning.code),
  }));
  const inputs = inputsOf(analysis).map((input) => ({
    file: input.name,
    kind: input.kind,
    sha256: input.sha256,
    columns_not_used: input.unused_columns?.join(', ') || null,
  }));
  const missions = missionFilesOf(analysis).map(({ name, sha256 }) => ({ file: name, kind: 'mission', sha256 }));
  return [
    ...optionalSheet(names.estimates, estimates),
    { name: names.summary, table: tables.summary },
    ...optionalSheet(names.targets, ofEachFit(targetRows)),
    ...optionalSheet(names.assumptions, ofEachFit(otherAssumptionRows)),
    ...optionalSheet(names.warnings, warnings),
    ...optionalSheet(names.terms, ofEachFit(termRows)),
    ...optionalSheet(names.tests, ofEachFit(testRows)),
    ...optionalSheet(names.mission, ofEachFit(conditionRows)),
    ...optionalSheet(names.cycles, ofEachFit(cycleRows)),
    ...(kind.sheets?.(analysis, language) ?? []).flatMap(({ name, rows }) => optionalSheet(name, rows)),
    ...optionalSheet(names.forecast, ofEachFit(forecastRows)),
    { name: names.reliability, table: tables.reliability },
    { name: names.prediction, table: tables.prediction },
    { name: names.records, table: tables.records },
    ...(tables.exposure ? [{ name: names.exposure, table: tables.exposure }] : []),
    ...optionalSheet(names.inputs, [...inputs, ...missions]),
  ];
}
