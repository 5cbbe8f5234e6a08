import { bLifeOf, cautionsOf, fittedPartsOf, summaryOf, type Estimate } from '@motorlife/domain';
import type { FitRow } from '../../schema/fits.ts';
import { isTrial, kindOf, type FitStatus } from '../fits/series.ts';
import type { JudgedRequirement } from '../requirements/verdicts.ts';

/** What a row of `/fits.csv` is made from. */
export interface Listed {
  readonly fit: FitRow;
  readonly design: string;
  readonly dataset: string;
  readonly status: FitStatus;
  readonly isCurrent: boolean;
  readonly isStale: boolean;
  readonly isHeadline: boolean;
  /** Of the requirements in force, the one that fares worst. */
  readonly worst: JudgedRequirement | undefined;
}

type Cell = string | number | null | undefined;
type Column = readonly [name: string, cellOf: (row: Listed) => Cell];

const codesOf = (warnings: readonly { code: string }[]): string =>
  [...new Set(warnings.map(({ code }) => code))].join(' ');

const bounded = (name: string, read: (fit: FitRow) => Estimate | undefined): Column[] => [
  [name, ({ fit }) => read(fit)?.estimate],
  [`${name}_lower`, ({ fit }) => read(fit)?.lower],
  [`${name}_upper`, ({ fit }) => read(fit)?.upper],
];

const bLife = (percent: number): Column[] =>
  bounded(`b${percent}`, ({ result }) => bLifeOf(summaryOf(result).bLives, percent));

function distributionsOf({ result }: FitRow): string {
  const { fit } = summaryOf(result);
  const fits = fit ? [fit] : fittedPartsOf(result).map((part) => part.result);
  return [...new Set(fits.map(({ distribution }) => distribution))].join(' ');
}

/** The analysis's own, and then each mode's. */
function stressesOf({ settings: { stress = [], modes = {} } }: FitRow): string {
  const ofModes = Object.entries(modes).flatMap(
    ([mode, model]) => model.stress?.map((text) => `${mode}: ${text}`) ?? [],
  );
  return [...stress, ...ofModes].join('; ');
}

/** Spreadsheets find columns by position: new ones go last. */
export const COLUMNS: readonly Column[] = [
  ['id', ({ fit }) => fit.id],
  ['created_at', ({ fit }) => fit.createdAt.toISOString()],
  ['design', ({ design }) => design],
  ['dataset', ({ dataset }) => dataset],
  ['dataset_version', ({ fit }) => fit.datasetVersion],
  ['kind', ({ fit }) => kindOf(fit.settings)],
  ['mode', ({ fit }) => fit.result.provenance.settings.mode],
  ['status', ({ status }) => status],
  ['is_current', ({ isCurrent }) => String(isCurrent)],
  ['is_stale', ({ isStale }) => String(isStale)],
  ['time_unit', ({ fit }) => fit.result.time_unit],
  ['units', ({ fit }) => fit.result.sample.units],
  ['failures', ({ fit }) => fit.result.sample.failures],
  ['suspensions', ({ fit }) => fit.result.sample.suspensions],
  ['estimation_method', ({ fit }) => fit.settings.estimation_method],
  ['bounds_method', ({ fit }) => summaryOf(fit.result).fit?.bounds_method],
  ['confidence_level', ({ fit }) => fit.result.confidence_level],
  ['sides', ({ fit }) => fit.result.sides],
  ...bounded('shape', (fit) => summaryOf(fit.result).fit?.shape),
  ...bounded('scale', (fit) => summaryOf(fit.result).fit?.scale),
  ...bounded('mttf', (fit) => summaryOf(fit.result).fit?.mttf),
  ...[1, 10, 50].flatMap(bLife),
  ['correlation', ({ fit }) => summaryOf(fit.result).fit?.correlation],
  ['use_temperature', ({ fit }) => fit.settings.use_temperature],
  ['target_percent', ({ fit }) => summaryOf(fit.result).worstTarget?.percent],
  ['target_life', ({ fit }) => summaryOf(fit.result).worstTarget?.life],
  ['target_verdict', ({ fit }) => summaryOf(fit.result).worstTarget?.verdict],
  ['warnings', ({ fit }) => codesOf(fit.result.warnings)],
  ['is_headline', ({ isHeadline }) => String(isHeadline)],
  ['is_trial', ({ fit }) => String(isTrial(fit))],
  ['assumed_shape', ({ fit }) => fit.settings.shape],
  ['equivalent', ({ fit }) => fit.settings.equivalent],
  ['cautions', ({ fit }) => codesOf(cautionsOf(fit.result))],
  ['requirement_percent', ({ worst }) => worst?.requirement.percent],
  ['requirement_life', ({ worst }) => worst?.requirement.life],
  ['requirement_unit', ({ worst }) => worst?.requirement.unit],
  ['requirement_confidence', ({ worst }) => worst?.requirement.confidence],
  ['requirement_mode', ({ worst }) => worst?.requirement.mode],
  ['requirement_reference', ({ worst }) => worst?.requirement.reference],
  ['requirement_verdict', ({ worst }) => worst?.result?.verdict],
  ['requirement_note', ({ worst }) => worst?.whyNoResult?.code ?? worst?.result?.barred_by?.join(' ')],
  ['distribution', ({ fit }) => distributionsOf(fit)],
  ['assumed_shape_range', ({ fit }) => fit.settings.shape_range],
  ['stress', ({ fit }) => stressesOf(fit)],
  ['use', ({ fit }) => fit.settings.use?.join('; ')],
  ['mission', ({ fit }) => fit.mission?.name],
  ['mission_revision', ({ fit }) => fit.mission?.revision],
  ['limiting_mode', ({ fit }) => summaryOf(fit.result).limitedBy?.mode],
  ['requirement_mission', ({ worst }) => worst?.requirement.mission?.name],
  ['requirement_mission_revision', ({ worst }) => worst?.requirement.mission?.revision],
];
