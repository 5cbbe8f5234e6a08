import { checkCombinations } from '@motorlife/domain';
import type { LifeRecord, ModesResult, RecordSet, Settings } from '@motorlife/domain';
import { InputError, message, refusal, word } from '@motorlife/messages';
import type { Message } from '@motorlife/messages';
import { forecastSeries, SeriesModel, toSample } from '@motorlife/weibull';
import type { Fit, Sample } from '@motorlife/weibull';
import { describeFit } from '../analyze-fit.ts';
import type { AnalysisOptions, FitAnalysis } from '../analyze-fit.ts';
import { fitRecords, survivorsOf, unitsIn } from '../fit-records.ts';
import { bLivesOf, countsOf, equivalentLives, forecastResults } from '../lives.ts';
import { modesIn, spelledAlike } from '../mode-names.ts';
import { spreadingCautions, UNSPECIFIED_MODE } from '../mode-records.ts';
import { poolingWarnings } from '../test-conditions.ts';
import type { Subject } from '../verdict/bounds-verdict.ts';
import { orNull } from '../verdict/refits.ts';
import { goalsOf, judgeTargets } from '../verdict/targets.ts';

/** More than this is free text, not a list of modes. */
const MOST_MODES = 100;
/** Every mode is fitted again for each mode that a suspect is tried in, so only the shortest-lived are. */
const MOST_SUSPECT_MODES = 6;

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

function fitMode(set: RecordSet, settings: Settings, version: string, label: string, shared: readonly Message[]) {
  try {
    const ofMode = { ...settings, analysis: 'weibull', mode: label } as const;
    return { label, analysis: describeFit(set, ofMode, { version }, { shared }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { label, refused: error };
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
    const fit = () => fitRecords(records, { ...settings, mode });
    return leftOut.includes(mode) ? (orNull(fit) ?? []) : fit();
  });
  if (fits.length === 0) throw refusal('no_modes', {});
  return wholeMotor(fits, records, settings);
}

const b10Of = ({ analysis }: LabelledFit): number =>
  analysis.result.b_lives.find(({ percent }) => percent === 10)!.estimate ?? Number.MAX_VALUE;

/** One fit for each failure mode, with the other modes' failures as suspensions, and the motor as their product. */
export function analyzeModes(given: RecordSet, settings: Settings, { version }: AnalysisOptions): ModesAnalysis {
  checkCombinations(settings);
  goalsOf(given, settings);
  const set = spelledAlike([given], settings).sets[0]!;
  const { confidence_level, sides, language, horizon, equivalent } = settings;
  const labels = modesIn(set.records);
  if (labels.every((label) => label === UNSPECIFIED_MODE)) throw refusal('no_modes', {});
  if (labels.length > MOST_MODES) throw refusal('too_many_modes', { modes: labels.length, most: MOST_MODES });
  const shared = [...set.warnings, ...poolingWarnings(set.records), ...spreadingCautions(set.records, labels[0])];
  const outcomes = labels.map((label) => fitMode(set, settings, version, label, shared));
  const fits = outcomes.flatMap(({ label, analysis }) => (analysis ? [{ label, analysis }] : []));
  if (fits.length === 0) throw outcomes[0]!.refused!;

  const modeFits = fits.map(({ analysis }) => analysis.fit);
  const subject = wholeMotor(modeFits, set.records, settings);
  const { model: system, sample } = subject;
  const b_lives = bLivesOf(system, settings);
  const shortestFirst = fits.toSorted((a, b) => b10Of(a) - b10Of(b)).map(({ label }) => label);
  const leftOut = outcomes.filter(({ refused }) => refused).map(({ label }) => label);
  const ofMotor = [...shared, ...(leftOut.length > 0 ? [message('modes_left_out', { modes: leftOut })] : [])];
  const judged = judgeTargets({
    set,
    settings,
    subject,
    refit: (records, shape) => refitModes(records, { ...settings, shape }, leftOut),
    warnings: ofMotor,
    suspectModes: shortestFirst.slice(0, MOST_SUSPECT_MODES),
  });
  const survivors = survivorsOf(set.records);
  const forecast = horizon.length > 0 && forecastSeries(modeFits, survivors, horizon);
  const warnings = [...ofMotor, ...judged.warnings].map((warning) => word(warning, language));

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
      first_mode: shortestFirst[0]!,
      ...(equivalent !== undefined && { equivalent: equivalentLives(b_lives, equivalent) }),
      ...judged.verdicts,
      ...(forecast && { forecast: forecastResults(forecast, unitsIn(survivors)) }),
    },
    warnings,
    provenance: { version, settings, inputs: set.inputs },
  };
  return { kind: 'modes', result, fits, system, sample, records: set.records };
}
