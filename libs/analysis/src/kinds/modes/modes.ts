import {
  bLifeOf,
  type LifeRecord,
  type ModesResult,
  type RecordSet,
  type Settings,
  type TargetResult,
} from '@motorlife/domain';
import { message, refusal, word } from '@motorlife/messages';
import { forecastSeries, toSample, type Sample, type SeriesModel } from '@motorlife/weibull';
import type { AnalysisOptions, LabelledFit } from '../../fit/analysis.ts';
import { bLivesOf, countsOf, equivalentLives, forecastResults } from '../../fit/result-members.ts';
import { predictionsOf } from '../../fit/tables.ts';
import { spelledAlike } from '../../records/mode-names.ts';
import { UNSPECIFIED_MODE } from '../../records/mode-records.ts';
import { survivorsOf, unitsIn } from '../../records/survivors.ts';
import { hasTrueAges, isCompound } from '../../verdict/subject.ts';
import { goalsOf, isOfTarget, judgeTargets } from '../../verdict/targets.ts';
import type { Kind } from '../kind.ts';
import { aliasesOf, fitMode, sharedWarningsOf } from './each-mode.ts';
import { labelsOf, refitterOf, wholeMotor } from './whole-motor.ts';

/** A column with more values than this holds free text, not a list of modes. */
const MOST_MODES = 100;
/** A suspect is tried only in this many of the shortest-lived modes, since each trial fits every mode again. */
const MOST_SUSPECT_MODES = 6;

/** One fit for each failure mode, with the other modes' failures as suspensions, and the motor as their product. */
export interface ModesAnalysis {
  readonly kind: 'modes';
  readonly result: ModesResult;
  readonly fit: null;
  readonly covariance: null;
  /** The whole motor. */
  readonly model: SeriesModel;
  /** With the failures of every mode. Under stresses, its ages are carried to the mission. */
  readonly sample: Sample;
  readonly records: readonly LifeRecord[];
  /** The modes that could be fitted. */
  readonly parts: readonly LabelledFit[];
}

/** Undefined unless each survivor has one age for all modes, and each mode a distribution of two parameters. */
function forecastOf(parts: readonly LabelledFit[], records: readonly LifeRecord[], horizons: readonly number[]) {
  const fits = parts.flatMap(({ analysis: { fit, isAsTested } }) => (isAsTested && !isCompound(fit) ? fit : []));
  if (fits.length < parts.length) return undefined;
  const survivors = survivorsOf(records);
  return forecastResults(forecastSeries(fits, survivors, horizons), unitsIn(survivors));
}

/** By their B10. Those with no failure come last, in the order of their bounds. */
function shortestFirst(parts: readonly LabelledFit[]): string[] {
  const lives = parts.map(({ label, analysis }) => {
    const { estimate, lower } = bLifeOf(analysis.result.b_lives, 10);
    return { label, estimate: estimate ?? Number.MAX_VALUE, lower: lower ?? 0 };
  });
  return lives.sort((a, b) => a.estimate - b.estimate || a.lower - b.lower).map(({ label }) => label);
}

function limitingMode(
  parts: readonly LabelledFit[],
  target: TargetResult | undefined,
): ModesResult['system']['limited_by'] {
  const bounds = parts.map(({ analysis: { fit, result } }) => {
    if (target === undefined) return bLifeOf(result.b_lives, 10).lower ?? 0;
    return (
      fit.model.withConfidence({ level: target.confidence_level!, sides: 'lower' }).bLife(target.percent).lower ?? 0
    );
  });
  const { label, analysis } = parts[bounds.indexOf(Math.min(...bounds))]!;
  return { mode: label, reason: analysis.sample.failures > 0 ? 'failures' : 'least_tested' };
}

function run(givenSet: RecordSet, settings: Settings, { version }: AnalysisOptions): ModesAnalysis {
  const goals = goalsOf(givenSet, settings);
  const set = spelledAlike([givenSet], settings).sets[0]!;
  const { records } = set;
  const { confidence_level, sides, language, horizon } = settings;
  const labels = labelsOf(records, settings);
  if (labels.every((label) => label === UNSPECIFIED_MODE)) throw refusal('no_modes', {});
  if (labels.length > MOST_MODES) throw refusal('too_many_modes', { modes: labels.length, most: MOST_MODES });

  const sharedWarnings = sharedWarningsOf(set, labels, settings);
  const aliases = aliasesOf(labels, settings);
  const outcomes = labels.map((label) => fitMode(label, set, settings, { version, sharedWarnings, aliases }));
  const parts = outcomes.filter((mode) => mode.outcome === 'fitted');
  const refused = outcomes.filter((mode) => mode.outcome === 'refused');
  if (parts.length === 0) throw refused[0]!.error;

  const subject = wholeMotor(
    parts.map(({ label, analysis }) => ({ label, fit: analysis.fit })),
    records,
    settings,
  );
  const { model, sample, fits } = subject;
  const b_lives = bLivesOf(model, settings);
  const equivalent = equivalentLives(b_lives, set, settings);
  const order = shortestFirst(parts);
  const leftOut = refused.map(({ label }) => label);
  const forecast = horizon.length > 0 ? forecastOf(parts, records, horizon) : undefined;
  const warnings = [...sharedWarnings];
  if (leftOut.length > 0) warnings.push(message('modes_left_out', { modes: leftOut }));
  if (horizon.length > 0 && forecast === undefined) warnings.push(message('no_forecast_of_modes', {}));
  // What bars one mode's model, such as a stress that does not shorten its life, bars the whole motor too.
  const barsOfModes = parts.flatMap(({ analysis }) =>
    analysis.result.warnings.filter((warning) => !isOfTarget(warning)),
  );
  const hasOwnModels = (settings.modes ?? settings.stress) !== undefined;
  const judged = judgeTargets(goals, {
    set,
    settings,
    subject,
    refit: refitterOf(set, leftOut),
    warnings: [...warnings, ...barsOfModes],
    furtherTime: hasOwnModels && fits.every(hasTrueAges) ? 'by_refits' : 'unknown',
    suspectModes: order.filter((mode, index) => index < MOST_SUSPECT_MODES || aliases.has(mode)),
    aliases,
  });

  const result: ModesResult = {
    format: 1,
    confidence_level,
    sides,
    time_unit: set.timeUnit,
    sample: countsOf(toSample(records)),
    modes: outcomes.map((mode) =>
      mode.outcome === 'fitted'
        ? { label: mode.label, result: mode.analysis.result }
        : { label: mode.label, error: word(mode.error.detail, language) },
    ),
    system: {
      b_lives,
      first_mode: order[0]!,
      limited_by: limitingMode(parts, judged.verdicts.target),
      predictions: predictionsOf(model, settings, fits),
      ...(equivalent && { equivalent }),
      ...judged.verdicts,
      ...(forecast && { forecast }),
    },
    warnings: [...warnings, ...judged.warnings].map((warning) => word(warning, language)),
    provenance: { version, settings, inputs: set.inputs },
  };
  return { kind: 'modes', result, fit: null, covariance: null, model: model.forCurves(), sample, records, parts };
}

export const modes: Kind<ModesAnalysis> = { hasParts: true, run };
