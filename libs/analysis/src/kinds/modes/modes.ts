import { bLifeOf, type LifeRecord, type ModesResult, type RecordSet, type Settings } from '@motorlife/domain';
import { InputError, message, refusal, word } from '@motorlife/messages';
import { forecastSeries, SeriesModel, toSample, type Fit, type Sample } from '@motorlife/weibull';
import type { AnalysisOptions, FitAnalysis, LabelledFit } from '../../fit/analysis.ts';
import { describeFit, type FitContext } from '../../fit/describe-fit.ts';
import { fitRecords } from '../../fit/method.ts';
import { bLivesOf, countsOf, equivalentLives, forecastResults } from '../../fit/result-members.ts';
import { modesIn, spelledAlike } from '../../records/mode-names.ts';
import { spreadingCautions, UNSPECIFIED_MODE } from '../../records/mode-records.ts';
import { survivorsOf, unitsIn } from '../../records/survivors.ts';
import { poolingWarnings } from '../../records/test-conditions.ts';
import type { Subject } from '../../verdict/bounds-verdict.ts';
import { orNull } from '../../verdict/refits.ts';
import { goalsOf, judgeTargets } from '../../verdict/targets.ts';
import type { Kind } from '../kind.ts';
import { lifeMethod } from '../life/life.ts';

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
  /** With the failures of every mode. */
  readonly sample: Sample;
  readonly records: readonly LifeRecord[];
  /** The modes that could be fitted. */
  readonly parts: readonly LabelledFit[];
}

type ModeOutcome =
  | { readonly outcome: 'fitted'; readonly label: string; readonly analysis: FitAnalysis }
  | { readonly outcome: 'refused'; readonly label: string; readonly error: InputError };

function fitMode(label: string, set: RecordSet, settings: Settings, context: FitContext): ModeOutcome {
  const modeSettings = { ...settings, analysis: 'weibull', mode: label } as const;
  try {
    const analysis = describeFit(lifeMethod, set, modeSettings, context);
    return { outcome: 'fitted', label, analysis };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { outcome: 'refused', label, error };
  }
}

function wholeMotor(fits: readonly Fit[], records: readonly LifeRecord[], settings: Settings) {
  const models = fits.map(({ model }) => model);
  const model = new SeriesModel(models, { level: settings.confidence_level, sides: settings.sides });
  return { model, sample: toSample(records), fits } satisfies Subject;
}

/**
 * The whole motor from another reading of its records, or with another β. It refuses if a mode cannot be fitted,
 * unless that is one of `leftOut`, which the plain fit goes without too.
 */
function refitModes(records: readonly LifeRecord[], settings: Settings, leftOut: readonly string[]): Subject {
  const fits = modesIn(records).flatMap((mode) => {
    const fit = () => fitRecords(lifeMethod, records, { ...settings, mode });
    return leftOut.includes(mode) ? (orNull(fit) ?? []) : fit();
  });
  if (fits.length === 0) throw refusal('no_modes', {});
  return wholeMotor(fits, records, settings);
}

function forecastOf(fits: readonly Fit[], records: readonly LifeRecord[], horizons: readonly number[]) {
  const survivors = survivorsOf(records);
  return forecastResults(forecastSeries(fits, survivors, horizons), unitsIn(survivors));
}

const b10Of = ({ analysis }: LabelledFit): number => bLifeOf(analysis.result.b_lives, 10).estimate ?? Number.MAX_VALUE;

function run(givenSet: RecordSet, settings: Settings, { version }: AnalysisOptions): ModesAnalysis {
  const goals = goalsOf(givenSet, settings);
  const set = spelledAlike([givenSet], settings).sets[0]!;
  const { records } = set;
  const { confidence_level, sides, language, horizon } = settings;
  const labels = modesIn(records);
  if (labels.every((label) => label === UNSPECIFIED_MODE)) throw refusal('no_modes', {});
  if (labels.length > MOST_MODES) throw refusal('too_many_modes', { modes: labels.length, most: MOST_MODES });

  const sharedWarnings = [...set.warnings, ...poolingWarnings(records), ...spreadingCautions(records, labels[0])];
  const outcomes = labels.map((label) => fitMode(label, set, settings, { version, sharedWarnings }));
  const parts = outcomes.filter((mode) => mode.outcome === 'fitted');
  const refused = outcomes.filter((mode) => mode.outcome === 'refused');
  if (parts.length === 0) throw refused[0]!.error;

  const fits = parts.map(({ analysis }) => analysis.fit);
  const subject = wholeMotor(fits, records, settings);
  const { model, sample } = subject;
  const b_lives = bLivesOf(model, settings);
  const equivalent = equivalentLives(b_lives, settings);
  const shortestFirst = parts.toSorted((a, b) => b10Of(a) - b10Of(b)).map(({ label }) => label);
  const leftOut = refused.map(({ label }) => label);
  const warnings = [...sharedWarnings];
  if (leftOut.length > 0) warnings.push(message('modes_left_out', { modes: leftOut }));
  const judged = judgeTargets(goals, {
    set,
    settings,
    subject,
    refit: (otherRecords, shape) => refitModes(otherRecords, { ...settings, shape }, leftOut),
    warnings,
    canTellFurtherTime: false,
    suspectModes: shortestFirst.slice(0, MOST_SUSPECT_MODES),
  });

  const result: ModesResult = {
    format: 1,
    confidence_level,
    sides,
    time_unit: set.timeUnit,
    sample: countsOf(sample),
    modes: outcomes.map((mode) =>
      mode.outcome === 'fitted'
        ? { label: mode.label, result: mode.analysis.result }
        : { label: mode.label, error: word(mode.error.detail, language) },
    ),
    system: {
      b_lives,
      first_mode: shortestFirst[0]!,
      ...(equivalent && { equivalent }),
      ...judged.verdicts,
      ...(horizon.length > 0 && { forecast: forecastOf(fits, records, horizon) }),
    },
    warnings: [...warnings, ...judged.warnings].map((warning) => word(warning, language)),
    provenance: { version, settings, inputs: set.inputs },
  };
  const curveModels = parts.map(({ analysis }) => analysis.model);
  const forCurves = new SeriesModel(curveModels, model.confidence);
  return { kind: 'modes', result, fit: null, covariance: null, model: forCurves, sample, records, parts };
}

export const modes: Kind<ModesAnalysis> = { hasParts: true, run };
