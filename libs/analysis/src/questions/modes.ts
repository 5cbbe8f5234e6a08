import { InputError, message, refusal, word } from '@motorlife/messages';
import type { WordedMessage } from '@motorlife/messages';
import { forecastSeries, SeriesModel, toSample } from '@motorlife/weibull';
import type { Sample } from '@motorlife/weibull';
import { describeFit } from '../analyze-fit.ts';
import type { AnalysisOptions, FitAnalysis } from '../analyze-fit.ts';
import { poolingCautions } from '../cautions.ts';
import type { ModesResult } from '../documents.ts';
import { fitRecords, modesIn } from '../fit-records.ts';
import { bLivesOf, countsOf, equivalentLives, forecastResults } from '../lives.ts';
import { spreadingCautions, UNSPECIFIED_MODE } from '../mode-records.ts';
import type { LifeRecord, RecordSet } from '../record.ts';
import type { TargetResult, TargetVerdict } from '../result.ts';
import { checkCombinations } from '../settings/combinations.ts';
import type { Settings } from '../settings/index.ts';
import { targetIn } from '../settings/target.ts';
import { atOtherShapes, judgeTarget } from './target.ts';

/** More than this is free text, not a list of modes. */
const MOST_MODES = 100;

export interface LabelledFit {
  readonly label: string;
  readonly analysis: FitAnalysis;
}

export interface ModesAnalysis {
  readonly kind: 'modes';
  readonly result: ModesResult;
  /** The modes that could be fitted. */
  readonly fits: readonly LabelledFit[];
  /** The whole motor. */
  readonly system: SeriesModel;
  /** With the failures of every mode. */
  readonly sample: Sample;
  readonly records: readonly LifeRecord[];
}

function fitMode(set: RecordSet, settings: Settings, version: string, label: string) {
  try {
    return { label, analysis: describeFit(set, { ...settings, analysis: 'weibull', mode: label }, { version }, []) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { label, refused: error };
  }
}

/** A mode that is left out can only shorten the life, so it takes away a pass but not a miss. */
function systemTarget(
  set: RecordSet,
  settings: Settings,
  { fits, system, sample }: Pick<ModesAnalysis, 'fits' | 'system' | 'sample'>,
  isWhole: boolean,
): TargetResult | undefined {
  if (settings.target === undefined) return undefined;
  const goal = targetIn(set.timeUnit, settings.target, settings.equivalent);
  const guarded = <T extends { verdict: TargetVerdict }>(judged: T): T =>
    judged.verdict === 'met' && !isWhole ? { ...judged, verdict: 'not_shown' } : judged;
  const judged = guarded(judgeTarget(system, goal, sample.units - sample.failures));
  if (settings.shape === undefined) return judged;
  const modelAt = (shape: number): SeriesModel => {
    const models = fits.map(({ label }) => fitRecords(set.records, { ...settings, shape, mode: label }).model);
    return new SeriesModel(models, system.confidence);
  };
  return { ...judged, other_shapes: atOtherShapes(settings.shape, goal, modelAt).map(guarded) };
}

/** One fit for each failure mode, with the other modes' failures as suspensions, and the motor as their product. */
export function analyzeModes(set: RecordSet, settings: Settings, { version }: AnalysisOptions): ModesAnalysis {
  checkCombinations(settings);
  const { confidence_level, sides, language, horizon, equivalent } = settings;
  const labels = modesIn(set.records);
  if (labels.every((label) => label === UNSPECIFIED_MODE)) throw refusal('no_modes', {});
  if (labels.length > MOST_MODES) throw refusal('too_many_modes', { modes: labels.length, most: MOST_MODES });
  const outcomes = labels.map((label) => fitMode(set, settings, version, label));
  const fits = outcomes.flatMap(({ label, analysis }) => (analysis ? [{ label, analysis }] : []));
  if (fits.length === 0) throw outcomes[0]!.refused!;

  const models = fits.map(({ analysis }) => analysis.model);
  const system = new SeriesModel(models, { level: confidence_level, sides });
  const sample = toSample(set.records);
  const b_lives = bLivesOf(system, settings);
  const b10s = fits.map(
    ({ analysis }) => analysis.result.b_lives.find(({ percent }) => percent === 10)!.estimate ?? Infinity,
  );
  const leftOut = outcomes.filter(({ refused }) => refused).map(({ label }) => label);
  const target = systemTarget(set, settings, { fits, system, sample }, leftOut.length === 0);
  const modeFits = fits.map(({ analysis }) => analysis.fit);
  const forecast = horizon.length > 0 && forecastSeries(modeFits, sample.suspended, horizon);
  const warnings: WordedMessage[] = [
    ...set.warnings,
    ...poolingCautions(set.records),
    ...spreadingCautions(set.records, labels[0]),
    ...(leftOut.length > 0 ? [message('modes_left_out', { modes: leftOut })] : []),
  ].map((warning) => word(warning, language));

  const result: ModesResult = {
    format: 1,
    confidence_level,
    sides,
    time_unit: set.timeUnit,
    sample: countsOf(sample),
    modes: outcomes.map(({ label, analysis, refused }) =>
      analysis ? { label, result: analysis.result } : { label, error: word(refused.detail, language) },
    ),
    system: {
      b_lives,
      first_mode: fits[b10s.indexOf(Math.min(...b10s))]!.label,
      ...(equivalent !== undefined && { equivalent: equivalentLives(b_lives, equivalent) }),
      ...(target && { target }),
      ...(forecast && { forecast: forecastResults(forecast, sample.units - sample.failures) }),
    },
    warnings,
    provenance: { version, settings, inputs: set.inputs },
  };
  return { kind: 'modes', result, fits, system, sample, records: set.records };
}
